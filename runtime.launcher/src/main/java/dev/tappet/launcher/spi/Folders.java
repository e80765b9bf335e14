package dev.tappet.launcher.spi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What {@link Files} lacks for folders. */
public final class Folders {
    private Folders() {}

    /** The entries of a folder whose names end in {@code suffix}, sorted. A missing folder has none. */
    public static List<Path> list(Path folder, String suffix) {
        String[] names = folder.toFile().list();
        List<Path> found = new ArrayList<>();
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                if (name.endsWith(suffix)) {
                    found.add(folder.resolve(name));
                }
            }
        }
        return found;
    }

    /** Makes a folder that only its owner can enter, and fails if the name is taken. */
    public static void createPrivate(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(folder);
        }
    }

    /** Deletes as much of a tree as it can, follows no link, and tells whether all is gone. */
    public static boolean delete(Path tree) {
        if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : list(tree, "")) {
                delete(entry);
            }
        }
        return tree.toFile().delete();
    }
}
