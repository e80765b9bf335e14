package dev.tappet.plugin.shell;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A file or a folder on the disk, or with a path {@code within}, in the zip file that {@code file} is. */
record Place(Path file, String within) {
    /** The size of an archive with no entries, and the line end that a script may have written after it. */
    private static final int LARGEST_EMPTY_ZIP = 24;

    interface Work<T> {
        T on(Path path) throws IOException;
    }

    /** The place that a script's path names, which may lead through a zip file, or {@code null} if there is none. */
    static @Nullable Place find(ScriptContext context, String name) {
        Path path = name.isEmpty() ? null : context.resolve(name);
        context.flush();
        for (Path file = path; path != null && file != null; file = file.getParent()) {
            if (Files.exists(file)) {
                Place place = new Place(file, file.relativize(path).toString().replace('\\', '/'));
                return !place.isInZip() || (place.isZip() && place.exists()) ? place : null;
            }
        }
        return null;
    }

    boolean isInZip() {
        return !within.isEmpty();
    }

    /** Whether it is a zip file or lies in one. */
    boolean isZip() {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && Files.isRegularFile(file);
    }

    String name() {
        return isInZip()
                ? within.substring(within.lastIndexOf('/') + 1)
                : Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    Place child(String name) {
        return isZip() ? new Place(file, isInZip() ? within + "/" + name : name) : new Place(file.resolve(name), "");
    }

    @Nullable
    Place parent() {
        if (isInZip()) {
            return new Place(file, within.substring(0, Math.max(0, within.lastIndexOf('/'))));
        }
        Path folder = file.getParent();
        return folder == null ? null : new Place(folder, "");
    }

    /** Works on it as an item: a zip file is a file. */
    <T> T readItem(Work<T> work) throws IOException {
        return isInZip() ? readFolder(work) : work.on(file);
    }

    /** Works on it as a folder: a zip file is what it holds. */
    <T> T readFolder(Work<T> work) throws IOException {
        if (!isZip()) {
            return work.on(file);
        } else if (isPlain(file)) {
            return inZip(file, work);
        }
        Path copy = Files.createTempFile("tappet-", ".zip");
        try {
            rewrite(copy);
            return inZip(copy, work);
        } finally {
            Files.delete(copy);
        }
    }

    /** As {@link #readFolder}. A zip file gets all of the changes or none. */
    void changeFolder(Work<?> work) throws IOException {
        if (!isZip()) {
            work.on(file);
            return;
        }
        AtomicFile.replace(file.toRealPath(), draft -> {
            if (isPlain(file)) {
                Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
            } else {
                rewrite(draft);
            }
            inZip(draft, work);
        });
    }

    @Override
    public String toString() {
        return isInZip() ? file + File.separator + within.replace("/", File.separator) : file.toString();
    }

    private boolean exists() {
        try {
            return readItem(Files::exists);
        } catch (IOException e) {
            return false;
        }
    }

    private <T> T inZip(Path zip, Work<T> work) throws IOException {
        try (FileSystem content = FileSystems.newFileSystem(zip, Map.of("encoding", encodingOf(zip)))) {
            return work.on(content.getPath("/" + within));
        } catch (ProviderNotFoundException e) {
            throw new ZipException(file + " is damaged, or has an entry that would lie outside it");
        }
    }

    /** Java's zip file system can take neither a script's own empty archive nor names with backslashes, as .NET's were. */
    private static boolean isPlain(Path zip) throws IOException {
        if (Files.size(zip) <= LARGEST_EMPTY_ZIP) {
            return false;
        }
        try (ZipFile entries = new ZipFile(zip.toFile(), Charset.forName(encodingOf(zip)))) {
            return entries.stream().noneMatch(entry -> entry.getName().contains("\\"));
        }
    }

    private void rewrite(Path plain) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(plain));
                ZipFile old = Files.size(file) <= LARGEST_EMPTY_ZIP
                        ? null
                        : new ZipFile(file.toFile(), Charset.forName(encodingOf(file)))) {
            for (ZipEntry entry : old == null ? List.<ZipEntry>of() : Collections.list(old.entries())) {
                ZipEntry renamed = new ZipEntry(entry.getName().replace('\\', '/'));
                renamed.setTime(entry.getTime());
                out.putNextEntry(renamed);
                Objects.requireNonNull(old).getInputStream(entry).transferTo(out);
            }
        }
    }

    /** Windows writes names in the code page of DOS. */
    private static String encodingOf(Path zip) throws IOException {
        try (ZipFile entries = new ZipFile(zip.toFile())) {
            entries.stream().forEach(ZipEntry::getName);
            return "UTF-8";
        } catch (ZipException | IllegalArgumentException e) {
            return "IBM437";
        }
    }
}
