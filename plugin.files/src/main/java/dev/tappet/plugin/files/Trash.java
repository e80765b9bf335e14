package dev.tappet.plugin.files;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The user's trash can, as the freedesktop.org Trash specification lays it out. */
final class Trash {
    private static final String INFO = ".trashinfo";
    private static final String PATH_KEY = "Path=";
    // Leaves room in a file name for the number and the suffix, even at four bytes a character.
    private static final int LONGEST_NAME = 55;

    private final ScriptContext context;
    private final Path root;

    Trash(ScriptContext context, Path root) {
        this.context = context;
        this.root = root;
    }

    void add(Path path) throws IOException {
        boolean folder = Trees.isRealFolder(path);
        if (folder && Trees.contains(path, root)) {
            throw new FileSystemException(path.toString(), null, "it holds the trash");
        }
        Trees.create(Places.parentOf(root));
        for (String part : List.of("files", "info")) {
            Files.createDirectories(
                    root.resolve(part),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        String name = reserveName(path);
        try {
            if (folder) {
                TreeTransfer.move(context, path, item(name));
            } else {
                AtomicFile.move(path, item(name));
            }
        } catch (IOException e) {
            if (!Places.exists(item(name))) {
                Files.delete(info(name));
            }
            throw e;
        }
    }

    /** Deletes what came from within {@code origin}, or everything if it is {@code null}. */
    void empty(@Nullable Path origin) throws IOException {
        if (!Files.isDirectory(root.resolve("files"))) {
            return;
        }
        for (Path item : Trees.entries(root.resolve("files"))) {
            Path info = info(Places.nameOf(item));
            if (origin == null || cameFrom(info, origin)) {
                Trees.delete(context, item);
                Files.deleteIfExists(info);
            }
        }
    }

    /** Creating the info file first is how programs that share the trash claim a name. */
    private String reserveName(Path path) throws IOException {
        String address = path.toUri().getRawPath();
        String deleted = LocalDateTime.now(ZoneId.systemDefault())
                .truncatedTo(ChronoUnit.SECONDS)
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        String text = "[Trash Info]\n" + PATH_KEY + address.replaceFirst("/$", "") + "\nDeletionDate=" + deleted + "\n";
        int[] points = Places.nameOf(path).codePoints().limit(LONGEST_NAME).toArray();
        String stem = new String(points, 0, points.length);
        for (int number = 1; ; number++) {
            String name = number == 1 ? stem : stem + "." + number;
            try {
                if (!Places.exists(item(name))) {
                    Files.writeString(info(name), text, StandardOpenOption.CREATE_NEW);
                    return name;
                }
            } catch (FileAlreadyExistsException e) {
                // Taken: try the next number.
            }
        }
    }

    private static boolean cameFrom(Path info, Path origin) {
        try {
            for (String line : Files.readAllLines(info)) {
                if (line.startsWith(PATH_KEY)) {
                    String address = line.substring(PATH_KEY.length()).replace("+", "%2B");
                    return Path.of(URLDecoder.decode(address, StandardCharsets.UTF_8))
                            .startsWith(origin);
                }
            }
            return false;
        } catch (IOException | IllegalArgumentException e) {
            // What has no readable origin is kept.
            return false;
        }
    }

    private Path item(String name) {
        return root.resolve("files").resolve(name);
    }

    private Path info(String name) {
        return root.resolve("info").resolve(name + INFO);
    }
}
