package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Ole32.COINIT_APARTMENTTHREADED;
import static com.sun.jna.platform.win32.Ole32.COINIT_DISABLE_OLE1DDE;
import static com.sun.jna.platform.win32.WTypes.CLSCTX_SERVER;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Ole32;
import com.sun.jna.ptr.PointerByReference;
import dev.tappet.platform.win32.sdk.ComMethod;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToIntFunction;

/** A stretch of one thread in which COM may be used. Scopes nest, and each releases what it owns as it closes. */
public final class ComScope implements AutoCloseable {
    private final Deque<Long> owned = new ArrayDeque<>();
    private final boolean entered;

    private ComScope(boolean entered) {
        this.entered = entered;
    }

    /** If this fails, the thread is in the multithreaded apartment, where objects work too, or its next call says why. */
    public static ComScope enter() {
        return new ComScope(Ole32.INSTANCE
                        .CoInitializeEx(null, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE)
                        .intValue()
                >= 0);
    }

    /** Returns an interface pointer, or 0, having taken over its reference. */
    public long own(long object) {
        if (object != 0) {
            owned.push(object);
        }
        return object;
    }

    /** Owns and returns the interface pointer that a call stores, or 0 if its {@code HRESULT} is a failure. */
    public long fetch(ToIntFunction<long[]> getter) {
        long[] found = {0};
        return own(getter.applyAsInt(found) < 0 ? 0 : found[0]);
    }

    /** An interface of a new object, which this owns, or 0. */
    public long create(GUID classId, GUID interfaceId) {
        PointerByReference made = new PointerByReference();
        int result = Ole32.INSTANCE
                .CoCreateInstance(classId, null, CLSCTX_SERVER, interfaceId, made)
                .intValue();
        return own(result < 0 ? 0 : Pointer.nativeValue(made.getValue()));
    }

    /** Reads a string that {@code CoTaskMemAlloc} made for us, and frees it. */
    public static String takeString(long address) {
        Pointer text = new Pointer(address);
        String read = text.getWideString(0);
        Ole32.INSTANCE.CoTaskMemFree(text);
        return read;
    }

    @Override
    public void close() {
        while (!owned.isEmpty()) {
            ComMethod.RELEASE.call(owned.pop());
        }
        if (entered) {
            Ole32.INSTANCE.CoUninitialize();
        }
    }
}
