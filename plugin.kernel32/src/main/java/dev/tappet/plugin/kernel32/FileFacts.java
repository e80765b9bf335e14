package dev.tappet.plugin.kernel32;

import dev.tappet.api.dll.Buffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.stream.Stream;

/** A file as Windows describes it. */
record FileFacts(Path path, BasicFileAttributes facts) {
    static final int READ_ONLY = 1;
    static final int HIDDEN = 2;
    static final int DIRECTORY = 0x10;
    /** The size of what {@link #writeHead} writes. */
    static final int HEAD = 28;

    private static final int ARCHIVE = 0x20;
    private static final int REPARSE_POINT = 0x400;

    static FileFacts of(Path path) throws IOException {
        return new FileFacts(
                path,
                Files.exists(path)
                        ? Files.readAttributes(path, BasicFileAttributes.class)
                        : Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
    }

    int attributes() throws IOException {
        boolean writable =
                !Files.exists(path) || Files.getPosixFilePermissions(path).contains(PosixFilePermission.OWNER_WRITE);
        return (facts.isDirectory() ? DIRECTORY : ARCHIVE)
                | (writable ? 0 : READ_ONLY)
                | (String.valueOf(path.getFileName()).matches("\\.[^.].*") ? HIDDEN : 0)
                | (Files.isSymbolicLink(path) ? REPARSE_POINT : 0);
    }

    long size() {
        return facts.isDirectory() ? 0 : facts.size();
    }

    /** When it was made, read and written. */
    long[] times() {
        return Stream.of(facts.creationTime(), facts.lastAccessTime(), facts.lastModifiedTime())
                .mapToLong(time -> Clocks.ticksOf(time.toInstant()))
                .toArray();
    }

    /** The attributes and the times, with which several structs begin. */
    void writeHead(Buffer struct) throws IOException {
        struct.bytes(HEAD).putInt(attributes()).asLongBuffer().put(times());
    }

    /** A WIN32_FILE_ATTRIBUTE_DATA. */
    boolean writeWithSize(Buffer struct) throws IOException {
        writeHead(struct);
        return struct.plus(HEAD).setInts((int) (size() >> Integer.SIZE), (int) size());
    }
}
