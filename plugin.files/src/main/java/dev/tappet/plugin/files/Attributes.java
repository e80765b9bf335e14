package dev.tappet.plugin.files;

import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Windows's file attributes. Elsewhere a file is read-only if nobody has permission to write it, and the other letters
 * and the creation time are extended attributes, the letters in the form that Java, Samba and Wine share.
 */
final class Attributes {
    private static final int READ_ONLY = 0x1;
    private static final int HIDDEN = 0x2;
    private static final int SYSTEM = 0x4;
    private static final int DIRECTORY = 0x10;
    private static final int ARCHIVE = 0x20;
    private static final int NORMAL = 0x80;
    private static final int TEMPORARY = 0x100;
    private static final int JUNCTION = 0x400;
    private static final int COMPRESSED = 0x800;
    private static final int OFFLINE = 0x1000;
    private static final int ENCRYPTED = 0x4000;

    private static final String LETTERS = "RASHNDOCTXJ";
    private static final List<Integer> BITS = List.of(
            READ_ONLY, ARCHIVE, SYSTEM, HIDDEN, NORMAL, DIRECTORY, OFFLINE, COMPRESSED, TEMPORARY, ENCRYPTED, JUNCTION);
    private static final int STORED = READ_ONLY | ARCHIVE | SYSTEM | HIDDEN | OFFLINE | TEMPORARY;
    private static final String BITS_KEY = "DOSATTRIB";
    private static final String CREATED_KEY = "tappet.created";
    private static final Set<PosixFilePermission> WRITING =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private Attributes() {}

    /** The letters of FileGetAttrib, or "" if the file cannot be examined. */
    static String letters(Path path, @Nullable ShellService shell) {
        int bits;
        try {
            bits = bits(path, shell);
        } catch (IOException e) {
            return "";
        }
        if (!Places.WINDOWS && Places.nameOf(path).startsWith(".")) {
            bits |= HIDDEN;
        }
        if (Files.isDirectory(path)) {
            bits |= Trees.isRealFolder(path) ? DIRECTORY : DIRECTORY | JUNCTION;
        }
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < LETTERS.length(); i++) {
            if ((bits & BITS.get(i)) != 0) {
                letters.append(LETTERS.charAt(i));
            }
        }
        return letters.isEmpty() ? "N" : letters.toString();
    }

    /** Whether FileSetAttrib understands {@code changes}, such as "+RA-SH". */
    static boolean areValid(String changes) {
        return changes.matches("(?i)[-+RASHNOT]*+(?<![-+])");
    }

    static void change(Path path, String changes, @Nullable ShellService shell) throws IOException {
        int before = bits(path, shell);
        int after = before;
        boolean adding = true;
        for (char letter : changes.toUpperCase(Locale.ROOT).toCharArray()) {
            if (letter == '+' || letter == '-') {
                adding = letter == '+';
            } else {
                int bit = BITS.get(LETTERS.indexOf(letter)) & STORED;
                after = adding ? after | bit : after & ~bit;
            }
        }
        if (after != before && shell != null) {
            try {
                shell.setAttributes(path, after);
            } catch (SystemException e) {
                throw new IOException(e.getMessage(), e);
            }
        } else if (after != before && Places.WINDOWS) {
            DosFileAttributeView view = Files.getFileAttributeView(path, DosFileAttributeView.class);
            view.setReadOnly((after & READ_ONLY) != 0);
            view.setArchive((after & ARCHIVE) != 0);
            view.setSystem((after & SYSTEM) != 0);
            view.setHidden((after & HIDDEN) != 0);
        } else if (after != before) {
            changeElsewhere(path, before, after);
        }
    }

    /** Refuses a read-only file even to root, and even where its folder would let it be replaced, as Windows does. */
    static void requireWritable(Path path) throws IOException {
        if (Files.isRegularFile(path) && isReadOnly(path)) {
            throw new AccessDeniedException(path.toString());
        }
    }

    /** Refuses to replace a read-only file, or what is no file at all: a folder, a device or a pipe. */
    static void requireReplaceable(Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        requireWritable(target);
    }

    static FileTime created(Path path) throws IOException {
        String stored = Places.WINDOWS ? "" : extended(path, CREATED_KEY);
        return stored.matches("-?\\d{1,15}")
                ? FileTime.fromMillis(Long.parseLong(stored))
                : Files.readAttributes(path, BasicFileAttributes.class).creationTime();
    }

    static void setCreated(Path path, FileTime time) throws IOException {
        if (Places.WINDOWS) {
            Files.setAttribute(path, "creationTime", time);
        } else {
            setExtended(path, CREATED_KEY, Long.toString(time.toMillis()));
        }
    }

    private static boolean isReadOnly(Path path) throws IOException {
        return Places.WINDOWS
                ? Files.readAttributes(path, DosFileAttributes.class).isReadOnly()
                : Collections.disjoint(Files.getPosixFilePermissions(path), WRITING);
    }

    private static int bits(Path path, @Nullable ShellService shell) throws IOException {
        if (shell != null) {
            try {
                return shell.attributes(path);
            } catch (SystemException e) {
                throw new IOException(e.getMessage(), e);
            }
        } else if (Places.WINDOWS) {
            DosFileAttributes found = Files.readAttributes(path, DosFileAttributes.class);
            return (found.isReadOnly() ? READ_ONLY : 0)
                    | (found.isArchive() ? ARCHIVE : 0)
                    | (found.isSystem() ? SYSTEM : 0)
                    | (found.isHidden() ? HIDDEN : 0);
        }
        boolean folder = Files.isDirectory(path);
        int bits = folder ? 0 : ARCHIVE;
        String stored = extended(path, BITS_KEY);
        if (stored.startsWith("0x")) {
            bits = Values.toInt(stored) & STORED;
        }
        return folder ? bits : (bits & ~READ_ONLY) | (isReadOnly(path) ? READ_ONLY : 0);
    }

    private static void changeElsewhere(Path path, int before, int after) throws IOException {
        // On Windows a read-only folder can still be written to, so for a folder the letter is only stored.
        if (Files.isDirectory(path)) {
            setExtended(path, BITS_KEY, "0x" + Integer.toHexString(after));
            return;
        }
        // Writing an extended attribute takes permission to write the file.
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
        if ((before & READ_ONLY) != 0) {
            permissions.add(PosixFilePermission.OWNER_WRITE);
            Files.setPosixFilePermissions(path, permissions);
        }
        try {
            if (((before ^ after) & ~READ_ONLY) != 0) {
                setExtended(path, BITS_KEY, "0x" + Integer.toHexString(after & ~READ_ONLY));
            }
        } finally {
            if ((after & READ_ONLY) != 0) {
                permissions.removeAll(WRITING);
                Files.setPosixFilePermissions(path, permissions);
            }
        }
    }

    /** An extended attribute's text up to any zero byte, or "" if there is none. */
    private static String extended(Path path, String key) {
        try {
            UserDefinedFileAttributeView view = extendedView(path);
            if (!view.list().contains(key)) {
                return "";
            }
            ByteBuffer value = ByteBuffer.allocate(view.size(key) + 1);
            view.read(key, value);
            String text = new String(value.array(), StandardCharsets.ISO_8859_1);
            return text.substring(0, text.indexOf('\0'));
        } catch (IOException e) {
            // Not every file system has them.
            return "";
        }
    }

    private static void setExtended(Path path, String key, String value) throws IOException {
        extendedView(path).write(key, StandardCharsets.ISO_8859_1.encode(value));
    }

    private static UserDefinedFileAttributeView extendedView(Path path) throws IOException {
        UserDefinedFileAttributeView view = Files.getFileAttributeView(path, UserDefinedFileAttributeView.class);
        // Java opens the file to reach them, which would block on a pipe.
        if (view == null || !(Files.isRegularFile(path) || Files.isDirectory(path))) {
            throw new FileSystemException(path.toString(), null, "no extended attributes");
        }
        return view;
    }
}
