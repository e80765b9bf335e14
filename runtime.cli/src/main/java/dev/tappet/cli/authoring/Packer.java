package dev.tappet.cli.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.JarCheck;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PackFormat;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Turns a folder of AutoIt files into a bundle. The same files always give the same bytes. */
public final class Packer {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ScriptEngine engine;
    private final String name;
    private final Version version;
    private final String description;

    public Packer(ScriptEngine engine, String name, Version version, String description) {
        Names.requireValid(name);
        this.engine = engine;
        this.name = name;
        this.version = version;
        this.description = description;
    }

    /** Writes the bundle, and returns its index. */
    public LibraryIndex pack(Path folder, Path jar) {
        Map<String, byte[]> sources = read(folder);
        Map<String, FunctionInfo> functions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<IncludeInfo> includes = new ArrayList<>();
        sources.forEach((include, source) -> {
            includes.add(new IncludeInfo(include, List.of(), PackFormat.FOLDER + include, ""));
            for (FunctionInfo function : engine.describe(include, source)) {
                // Examples in one folder often each have a Main. Help shows the one that is documented.
                functions.merge(
                        function.name(),
                        function,
                        (first, later) -> first.doc().isEmpty() && !later.doc().isEmpty() ? later : first);
            }
        });
        LibraryIndex index = new LibraryIndex(List.copyOf(functions.values()), includes, List.of());
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                add(zip, JarFile.MANIFEST_NAME, manifest(index));
                add(zip, LibraryIndex.path(PackFormat.LIBRARY), index.format().getBytes(UTF_8));
                for (Map.Entry<String, byte[]> source : sources.entrySet()) {
                    add(zip, PackFormat.FOLDER + source.getKey(), source.getValue());
                }
            }
            Files.createDirectories(Objects.requireNonNullElse(jar.getParent(), jar));
            AtomicFile.write(jar, stream -> stream.write(bytes.toByteArray()));
        } catch (IOException e) {
            throw Problems.cannot("write " + jar, e);
        }
        return index;
    }

    /** Each {@code .au3} file that is not hidden, by its relative path. */
    private static Map<String, byte[]> read(Path folder) {
        Map<String, byte[]> sources = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        long size = 0;
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            Path root = folder.toRealPath();
            if (!Files.isDirectory(root)) {
                throw new IOException("it is not a folder");
            }
            for (Path file : files.sorted().toList()) {
                String include = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (include.toLowerCase(Locale.ROOT).endsWith(".au3")
                        && !("/" + include).contains("/.")
                        && !Files.isDirectory(file)) {
                    if (!file.toRealPath().startsWith(root)) {
                        throw new IOException(include + " is a link to a file outside the folder");
                    }
                    if (!include.matches("[^\\p{Cc}\",:<>\\\\]+") || !include.equals(include.strip())) {
                        throw new IOException("\"" + include + "\" cannot name an include; rename the file");
                    }
                    size += Files.size(file);
                    JarCheck.requireSmall(size);
                    if (sources.put(include, Files.readAllBytes(file)) != null) {
                        throw new IOException(include + " differs from another file only in case");
                    }
                }
            }
            if (sources.isEmpty()) {
                throw new IOException("it has no .au3 file");
            }
            return sources;
        } catch (IOException | UncheckedIOException | CommandException e) {
            throw Problems.cannot("pack " + folder, e);
        }
    }

    private byte[] manifest(LibraryIndex index) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
        headers.putValue(Constants.BUNDLE_VERSION, version.toString());
        if (!description.isBlank()) {
            headers.putValue(Constants.BUNDLE_DESCRIPTION, description.replaceAll("\\p{Cc}+", " "));
        }
        headers.putValue(PackFormat.HEADER, PackFormat.VERSION);
        headers.putValue(
                Constants.PROVIDE_CAPABILITY,
                LibraryIndex.NAMESPACE + ";" + LibraryIndex.NAMESPACE + "=" + PackFormat.LIBRARY + ";"
                        + String.join(";", index.capabilityAttributes()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
