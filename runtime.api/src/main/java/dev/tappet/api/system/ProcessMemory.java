package dev.tappet.api.system;

import java.nio.ByteBuffer;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The memory of one process, for one thread at a time. Its methods throw once that process has ended. */
@ConsumerType
public interface ProcessMemory extends AutoCloseable {
    /** The right to read. */
    int READ = 0x10;

    /** The right to write. */
    int WRITE = 0x20;

    /** Pages with the same protection. Its name is that of the mapped file, a role such as {@code [heap]}, or empty. */
    record Region(long start, long size, boolean readable, boolean writable, boolean executable, String name) {}

    /** A program or library that is loaded. */
    record Image(String path, long base, long size) {
        public String name() {
            return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        }
    }

    /** The system's handle for the process, or 0 where there is no such thing. */
    default long handle() {
        return 0;
    }

    /** The bytes in one of its pointers: 4 or 8. */
    int pointerSize();

    /** Reads into the start of a direct buffer, and returns how many bytes came before the first that is unreadable. */
    int read(long address, ByteBuffer into, int length) throws SystemException;

    /** Writes from the start of a direct buffer, and returns how many bytes were written. */
    int write(long address, ByteBuffer from, int length) throws SystemException;

    /** In order of address. */
    List<Region> regions() throws SystemException;

    /** The program first, then its libraries. */
    List<Image> images() throws SystemException;

    @Override
    void close();
}
