package dev.tappet.platform.linux;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.tappet.api.system.SystemException;
import java.util.Locale;
import java.util.Map;

/** The system calls that Java lacks. Loading this class loads JNA's native part. */
final class Libc {
    static final int EPERM = 1;
    static final int ESRCH = 3;
    static final int EACCES = 13;
    static final int EFAULT = 14;

    static {
        FunctionMapper snakeCase =
                (library, method) -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        Native.register(
                Libc.class,
                NativeLibrary.getInstance(Platform.C_LIBRARY_NAME, Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase)));
    }

    private Libc() {}

    static native long processVmReadv(int pid, long[] local, long locals, long[] remote, long remotes, long flags);

    static native long processVmWritev(int pid, long[] local, long locals, long[] remote, long remotes, long flags);

    static native int open(byte[] path, int flags);

    static native int ioctl(int descriptor, long request, byte[] argument);

    static native int close(int descriptor);

    static native String strerror(int error);

    /** The failure of this thread's latest call. */
    static SystemException failure(String action) {
        int error = Native.getLastError();
        return new SystemException(
                error == EPERM || error == EACCES ? SystemException.ACCESS_DENIED : SystemException.FAILED,
                "cannot " + action + ": " + strerror(error));
    }
}
