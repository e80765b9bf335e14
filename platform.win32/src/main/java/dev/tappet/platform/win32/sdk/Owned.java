package dev.tappet.platform.win32.sdk;

import static com.sun.jna.platform.win32.WinBase.WAIT_OBJECT_0;
import static com.sun.jna.platform.win32.WinError.ERROR_INVALID_PARAMETER;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.api.system.SystemException;
import org.jspecify.annotations.Nullable;

/** A kernel handle that is ours to close. */
public record Owned(HANDLE handle) implements AutoCloseable {
    /** Takes the result of the call just made, and throws that call's error if it is no handle. */
    public static Owned of(@Nullable HANDLE result, String action) throws SystemException {
        if (result == null || Pointer.nativeValue(result.getPointer()) == -1) {
            throw Failures.last(action);
        }
        return new Owned(result);
    }

    /** Opens a process. One that does not exist gives {@link SystemException#NOT_FOUND}. */
    public static Owned process(long pid, int rights) throws SystemException {
        HANDLE process = pid > 0 && pid == (int) pid ? Kernel32.INSTANCE.OpenProcess(rights, false, (int) pid) : null;
        if (process == null && (pid <= 0 || pid != (int) pid || Native.getLastError() == ERROR_INVALID_PARAMETER)) {
            throw new SystemException(SystemException.NOT_FOUND, "there is no process " + pid);
        }
        return of(process, "open process " + pid);
    }

    /** For a process that is open with {@code SYNCHRONIZE}. Its exit code would not tell, since 259 also means running. */
    public boolean hasEnded() {
        return Kernel32.INSTANCE.WaitForSingleObject(handle, 0) == WAIT_OBJECT_0;
    }

    /** The bytes in a pointer of this process. */
    public int pointerSize() {
        IntByReference emulated = new IntByReference();
        return Kernel32.INSTANCE.IsWow64Process(handle, emulated) && emulated.getValue() != 0
                ? Integer.BYTES
                : Long.BYTES;
    }

    @Override
    public void close() {
        Kernel32.INSTANCE.CloseHandle(handle);
    }
}
