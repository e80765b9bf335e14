package dev.tappet.platform.linux;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A process's memory, through {@code process_vm_readv}, {@code process_vm_writev} and {@code /proc}. */
final class LinuxMemory implements ProcessMemory {
    private static final int ELF_CLASS = 4;
    private static final int ELF_CLASS_32 = 1;

    /** Asking costs several reads, and the kernel does not come round to an id again so soon. */
    private static final long TRUSTED_NANOSECONDS = 20_000_000;

    private final ProcessHandle process;
    private final Path entry;
    private final int rights;
    private final int pointerSize;
    private long seenAlive = System.nanoTime();

    LinuxMemory(ProcessHandle process, Path entry, int rights) {
        this.process = process;
        this.entry = entry;
        this.rights = rights;
        byte[] header = KernelFiles.start(entry.resolve("exe"), ELF_CLASS + 1);
        this.pointerSize = header.length > ELF_CLASS && header[ELF_CLASS] == ELF_CLASS_32 ? Integer.BYTES : Long.BYTES;
    }

    static SystemException refusal(long pid) {
        String scope = KernelFiles.text(Path.of("/proc/sys/kernel/yama/ptrace_scope"));
        return new SystemException(
                SystemException.ACCESS_DENIED,
                "the system refuses access to the memory of process " + pid
                        + ": it is another user's, or may not be traced"
                        + (scope.isEmpty() || scope.equals("0") ? "" : " (kernel.yama.ptrace_scope is " + scope + ")"));
    }

    @Override
    public int pointerSize() {
        return pointerSize;
    }

    @Override
    public int read(long address, ByteBuffer into, int length) throws SystemException {
        return transfer(READ, address, into, length);
    }

    @Override
    public int write(long address, ByteBuffer from, int length) throws SystemException {
        return transfer(WRITE, address, from, length);
    }

    @Override
    public List<Region> regions() throws SystemException {
        List<Region> regions = MemoryMap.regions(KernelFiles.text(entry.resolve("maps")));
        if (regions.isEmpty() || !process.isAlive()) {
            throw ended();
        }
        return regions;
    }

    @Override
    public List<Image> images() throws SystemException {
        try {
            return MemoryMap.images(
                    regions(), Files.readSymbolicLink(entry.resolve("exe")).toString());
        } catch (IOException e) {
            throw ended();
        }
    }

    @Override
    public void close() {}

    private int transfer(int right, long address, ByteBuffer buffer, int length) throws SystemException {
        Objects.checkFromIndexSize(0, length, buffer.capacity());
        if ((rights & right) == 0) {
            throw new SystemException(
                    SystemException.ACCESS_DENIED,
                    "process " + process.pid() + " was opened without the right to "
                            + (right == READ ? "read" : "write"));
        } else if (right == WRITE || System.nanoTime() - seenAlive > TRUSTED_NANOSECONDS) {
            // This compares start times, so a newer process with the same id is not touched.
            if (!process.isAlive()) {
                throw ended();
            }
            seenAlive = System.nanoTime();
        }
        long[] local = {Pointer.nativeValue(Native.getDirectBufferPointer(buffer)), length};
        long[] remote = {address, length};
        long count;
        try {
            count = right == READ
                    ? Libc.processVmReadv((int) process.pid(), local, 1, remote, 1, 0)
                    : Libc.processVmWritev((int) process.pid(), local, 1, remote, 1, 0);
        } finally {
            Reference.reachabilityFence(buffer);
        }
        if (count >= 0) {
            return (int) count;
        }
        return switch (Native.getLastError()) {
            case Libc.EFAULT -> 0;
            case Libc.ESRCH -> throw ended();
            case Libc.EPERM -> throw refusal(process.pid());
            default -> throw Libc.failure("reach the memory of process " + process.pid());
        };
    }

    private SystemException ended() {
        return new SystemException(SystemException.NOT_FOUND, "process " + process.pid() + " has ended");
    }
}
