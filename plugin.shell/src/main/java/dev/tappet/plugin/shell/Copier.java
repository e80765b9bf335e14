package dev.tappet.plugin.shell;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.text.Collation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code CopyHere} and {@code MoveHere}, which end before they return. */
final class Copier {
    private static final int RENAME = 8;
    private static final int YES_TO_ALL = 16;

    private final ScriptContext context;
    private final int options;
    private boolean skippedAny;
    private @Nullable Path targetZip;

    Copier(ScriptContext context, int options) {
        this.context = context;
        this.options = options;
    }

    /** The sources lie in one folder. A move deletes them only once all of them have arrived. */
    void bring(List<Place> sources, Place target, boolean moving) throws IOException {
        Place home = sources.isEmpty() ? null : sources.get(0).parent();
        if (home == null) {
            if (!sources.isEmpty()) {
                throw new IOException("the whole of " + sources.get(0) + " cannot be copied");
            }
            return;
        } else if (real(home).equals(real(target)) && (moving || (options & RENAME) == 0)) {
            return;
        }
        for (Place source : sources) {
            if ((moving || !target.isZip() || source.isInZip()) && real(target).startsWith(real(source))) {
                throw new IOException(source + " cannot be put into itself");
            }
        }
        targetZip = target.isZip() ? target.file().toRealPath() : null;
        target.changeFolder(to -> home.readFolder(from -> {
            for (Place source : sources) {
                copy(from.resolve(source.name()), freeName(within(to, source.name())));
            }
            return true;
        }));
        if (moving && !skippedAny) {
            home.changeFolder(from -> {
                for (Place source : sources) {
                    deleteTree(from.resolve(source.name()));
                }
                return true;
            });
        }
    }

    static Path within(Path folder, String name) throws IOException {
        Path path = folder.resolve(name).normalize();
        if (!path.startsWith(folder) || path.equals(folder)) {
            throw new IOException(name + " would lie outside the folder");
        }
        return path;
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted(Comparator.comparing(Path::toString, Collation::compareIgnoringCase))
                    .toList();
        }
    }

    static boolean deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : entries(path)) {
                deleteTree(entry);
            }
        }
        return Files.deleteIfExists(path);
    }

    private static Path real(Place place) throws IOException {
        return place.file().toRealPath().resolve(place.within());
    }

    private static boolean isOnDisk(Path path) {
        return path.getFileSystem().equals(FileSystems.getDefault());
    }

    private Path freeName(Path wanted) {
        String name = wanted.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path free = wanted;
        for (int count = 1; (options & RENAME) != 0 && Files.exists(free); count++) {
            String mark = count == 1 ? " - Copy" : " - Copy (" + count + ")";
            free = wanted.resolveSibling(name.substring(0, dot) + mark + name.substring(dot));
        }
        return free;
    }

    private void copy(Path source, Path target) throws IOException {
        context.checkStopped();
        if (Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(target);
            for (Path entry : entries(source)) {
                copy(entry, within(target, entry.getFileName().toString()));
            }
        } else if (isOnDisk(source) && isTargetZip(source)) {
            skippedAny = true;
        } else if (Files.exists(target) && (options & YES_TO_ALL) == 0) {
            skippedAny = true;
            context.warnOnce(
                    "a file that exists was kept, where Windows would ask; give CopyHere the option 16 to replace it");
        } else if (isOnDisk(source) && isOnDisk(target)) {
            AtomicFile.copy(source, target, LinkOption.NOFOLLOW_LINKS);
        } else if (!Files.isRegularFile(source)) {
            skippedAny = true;
            context.warnOnce(source + " was left out of the zip file, since it is no ordinary file");
        } else if (isOnDisk(target)) {
            AtomicFile.replace(target, draft -> transfer(source, draft));
        } else {
            transfer(source, target);
        }
    }

    /** A zip file may lie in the folder that goes into it, and its draft then does too. */
    private boolean isTargetZip(Path source) throws IOException {
        return targetZip != null
                && Files.exists(source)
                && (Files.isSameFile(source, targetZip)
                        || source.getFileName().toString().startsWith(".tappet-"));
    }

    private static void transfer(Path source, Path target) throws IOException {
        try (InputStream in = Files.newInputStream(source);
                OutputStream out = Files.newOutputStream(target)) {
            in.transferTo(out);
        }
        Files.setLastModifiedTime(target, Files.getLastModifiedTime(source));
    }
}
