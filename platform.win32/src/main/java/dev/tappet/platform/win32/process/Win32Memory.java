package dev.tappet.platform.win32.process;

import static com.sun.jna.platform.win32.WinError.ERROR_BAD_LENGTH;
import static com.sun.jna.platform.win32.WinError.ERROR_INVALID_ADDRESS;
import static com.sun.jna.platform.win32.WinError.ERROR_INVALID_PARAMETER;
import static com.sun.jna.platform.win32.WinError.ERROR_NOACCESS;
import static com.sun.jna.platform.win32.WinError.ERROR_NO_MORE_FILES;
import static com.sun.jna.platform.win32.WinError.ERROR_PARTIAL_COPY;
import static com.sun.jna.platform.win32.WinNT.MEM_COMMIT;
import static com.sun.jna.platform.win32.WinNT.PAGE_EXECUTE;
import static com.sun.jna.platform.win32.WinNT.PAGE_EXECUTE_READ;
import static com.sun.jna.platform.win32.WinNT.PAGE_EXECUTE_READWRITE;
import static com.sun.jna.platform.win32.WinNT.PAGE_GUARD;
import static com.sun.jna.platform.win32.WinNT.PAGE_READONLY;
import static com.sun.jna.platform.win32.WinNT.PAGE_READWRITE;
import static com.sun.jna.platform.win32.WinNT.PAGE_WRITECOPY;
import static dev.tappet.platform.win32.sdk.Constants.PAGE_EXECUTE_WRITECOPY;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.BaseTSD.SIZE_T;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Tlhelp32;
import com.sun.jna.platform.win32.Tlhelp32.MODULEENTRY32W;
import com.sun.jna.platform.win32.WinDef.DWORD;
import com.sun.jna.platform.win32.WinNT.MEMORY_BASIC_INFORMATION;
import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Owned;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A process's memory. Its open handle keeps its id from being given to another. */
final class Win32Memory implements ProcessMemory {
    private static final int PAGE = 4096;
    private static final int SNAPSHOT_TRIES = 10;
    private static final int WRITABLE =
            PAGE_READWRITE | PAGE_WRITECOPY | PAGE_EXECUTE_READWRITE | PAGE_EXECUTE_WRITECOPY;
    private static final int READABLE = WRITABLE | PAGE_READONLY | PAGE_EXECUTE_READ;
    private static final int EXECUTABLE =
            PAGE_EXECUTE | PAGE_EXECUTE_READ | PAGE_EXECUTE_READWRITE | PAGE_EXECUTE_WRITECOPY;

    private final long pid;
    private final Owned process;
    private final int pointerSize;

    Win32Memory(long pid, Owned process) {
        this.pid = pid;
        this.process = process;
        this.pointerSize = process.pointerSize();
    }

    /** Touching a guard page would take the guard away, and the thread could no longer grow its stack. */
    static Region region(long start, long size, int protection, String name) {
        int usable = (protection & PAGE_GUARD) == 0 ? protection : 0;
        return new Region(
                start, size, (usable & READABLE) != 0, (usable & WRITABLE) != 0, (usable & EXECUTABLE) != 0, name);
    }

    @Override
    public long handle() {
        return Pointer.nativeValue(process.handle().getPointer());
    }

    @Override
    public int pointerSize() {
        return pointerSize;
    }

    @Override
    public int read(long address, ByteBuffer into, int length) throws SystemException {
        if (readWhole(address, into.slice(0, length))) {
            return length;
        }
        // Windows gives all or nothing.
        int count = 0;
        while (count < length) {
            int part = Math.min(length - count, PAGE - (int) ((address + count) & (PAGE - 1)));
            if (!readWhole(address + count, into.slice(count, part))) {
                break;
            }
            count += part;
        }
        return count;
    }

    @Override
    public int write(long address, ByteBuffer from, int length) throws SystemException {
        long[] count = {0};
        reached(
                Dlls.Kernel.DLL.writeProcessMemory(process.handle(), address, from.slice(0, length), length, count),
                "write");
        return (int) count[0];
    }

    @Override
    public List<Region> regions() throws SystemException {
        Map<Long, String> paths = new HashMap<>();
        images().forEach(image -> paths.put(image.base(), image.path()));
        List<Region> regions = new ArrayList<>();
        MEMORY_BASIC_INFORMATION pages = new MEMORY_BASIC_INFORMATION();
        SIZE_T size = new SIZE_T(pages.size());
        long start = 0;
        while (Kernel32.INSTANCE
                        .VirtualQueryEx(process.handle(), new Pointer(start), pages, size)
                        .longValue()
                != 0) {
            if (pages.state.intValue() == MEM_COMMIT) {
                regions.add(region(
                        start,
                        pages.regionSize.longValue(),
                        pages.protect.intValue(),
                        paths.getOrDefault(Pointer.nativeValue(pages.allocationBase), "")));
            }
            start += pages.regionSize.longValue();
        }
        // The walk ends with this error at the top of the address space.
        reached(Native.getLastError() == ERROR_INVALID_PARAMETER, "list");
        return regions;
    }

    @Override
    public List<Image> images() throws SystemException {
        List<Image> images = new ArrayList<>();
        try (Owned snapshot = snapshot()) {
            MODULEENTRY32W module = new MODULEENTRY32W();
            for (boolean more = Kernel32.INSTANCE.Module32FirstW(snapshot.handle(), module);
                    more;
                    more = Kernel32.INSTANCE.Module32NextW(snapshot.handle(), module)) {
                images.add(new Image(
                        module.szExePath(), Pointer.nativeValue(module.modBaseAddr), module.modBaseSize.longValue()));
            }
            Failures.require(Native.getLastError() == ERROR_NO_MORE_FILES, "list the modules of process " + pid);
        }
        return images.stream().distinct().toList();
    }

    @Override
    public void close() {
        process.close();
    }

    boolean hasEnded() {
        return process.hasEnded();
    }

    /** It fails, and is to be tried again, while the process loads a library. */
    private Owned snapshot() throws SystemException {
        DWORD parts = new DWORD(Tlhelp32.TH32CS_SNAPMODULE.intValue() | Tlhelp32.TH32CS_SNAPMODULE32.intValue());
        for (int tries = 1; ; tries++) {
            try {
                return Owned.of(
                        Kernel32.INSTANCE.CreateToolhelp32Snapshot(parts, new DWORD(pid)),
                        "list the modules of process " + pid);
            } catch (SystemException e) {
                if (e.code() != ERROR_BAD_LENGTH || tries == SNAPSHOT_TRIES) {
                    throw hasEnded() ? ended() : e;
                }
            }
        }
    }

    private boolean readWhole(long address, ByteBuffer into) throws SystemException {
        return reached(
                Dlls.Kernel.DLL.readProcessMemory(process.handle(), address, into, into.limit(), new long[1]), "read");
    }

    /** False if the call just made met memory that is not there. Any other failure is thrown. */
    private boolean reached(boolean succeeded, String verb) throws SystemException {
        if (!succeeded) {
            int code = Native.getLastError();
            if (hasEnded()) {
                throw ended();
            } else if (code != ERROR_PARTIAL_COPY && code != ERROR_NOACCESS && code != ERROR_INVALID_ADDRESS) {
                throw Failures.of(code, verb + " the memory of process " + pid);
            }
        }
        return succeeded;
    }

    private SystemException ended() {
        return new SystemException(SystemException.NOT_FOUND, "process " + pid + " has ended");
    }
}
