package dev.tappet.api.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A folder where one user's processes meet, on a system with Unix's permissions. */
public final class PrivateFolder {
    private PrivateFolder() {}

    /** The temporary folder with a name that only this user can enter. It is made if it is not there. */
    public static Path named(String name) throws IOException {
        String user = System.getProperty("user.name");
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), name + "-" + user);
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                || !Files.getOwner(folder).getName().equals(user)) {
            throw new AccessDeniedException(folder + " belongs to another user");
        }
        return folder;
    }
}
