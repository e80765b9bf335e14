package dev.tappet.platform.ffi;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.tappet.api.memory.NativeCode.CType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Keeps Windows's last error from one native call of a thread to its next. The JVM's own work in between, such as loading a
 * class, would change it.
 */
final class LastError {
    private static final NativeLibrary KERNEL = NativeLibrary.getInstance("kernel32");
    private static final long GET = Pointer.nativeValue(KERNEL.getFunction("GetLastError"));
    private static final long SET = Pointer.nativeValue(KERNEL.getFunction("SetLastError"));
    private static final CallInterface GETTING =
            new CallInterface(CallInterface.DEFAULT_ABI, CType.UINT32, List.of(), List.of());
    private static final CallInterface SETTING =
            new CallInterface(CallInterface.DEFAULT_ABI, CType.VOID, List.of(CType.UINT32), List.of());
    /** The code, and then a pointer to it. It is a class of the JDK, so no thread keeps this bundle alive. */
    private static final ThreadLocal<ByteBuffer> KEPT = new ThreadLocal<>();

    private LastError() {}

    static void callKeeping(long callInterface, long function, long result, long arguments) {
        ByteBuffer kept = KEPT.get();
        if (kept == null) {
            kept = ByteBuffer.allocateDirect(2 * Long.BYTES).order(ByteOrder.nativeOrder());
            KEPT.set(kept.putLong(Long.BYTES, MappedMemory.addressOf(kept)));
        }
        long code = kept.getLong(Long.BYTES);
        long getting = GETTING.address();
        Native.ffi_call(SETTING.address(), SET, code, code + Long.BYTES);
        Native.ffi_call(callInterface, function, result, arguments);
        Native.ffi_call(getting, GET, code, code + Long.BYTES);
    }
}
