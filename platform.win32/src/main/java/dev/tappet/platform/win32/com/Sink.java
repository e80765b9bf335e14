package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static com.sun.jna.platform.win32.WinError.E_NOTIMPL;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.platform.win32.sdk.ComId;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** An {@code IDispatch} of our own, for an object to call. It must stay reachable for as long as it is referenced. */
public final class Sink {
    /** Gets each call, with its {@code DISPPARAMS}, and returns an {@code HRESULT}. It must not throw. */
    interface Receiver {
        int receive(int member, Pointer parameters);
    }

    /** {@code QueryInterface}. */
    public interface Query extends Callback {
        int invoke(long self, Pointer id, Pointer found);
    }

    /** A method that reads no argument. On 64-bit Windows the caller takes those off the stack. */
    public interface Plain extends Callback {
        int invoke(long self);
    }

    /** {@code Invoke}, as far as the last argument that matters. */
    public interface Invoke extends Callback {
        int invoke(long self, int member, long none, int locale, int kind, Pointer parameters);
    }

    private final AtomicInteger references = new AtomicInteger();
    private final List<GUID> interfaces;
    private final List<Callback> methods;

    /** The object, which is the address of its table, and then that table. */
    private final Memory memory;

    Sink(GUID events, Receiver receiver) {
        interfaces = List.of(ComId.UNKNOWN.guid(), ComId.DISPATCH.guid(), events);
        Plain unsupported = self -> E_NOTIMPL;
        methods = List.of(
                (Query) this::query,
                (Plain) self -> references.incrementAndGet(),
                (Plain) self -> references.decrementAndGet(),
                unsupported,
                unsupported,
                unsupported,
                (Invoke) (self, member, none, locale, kind, parameters) -> receiver.receive(member, parameters));
        memory = new Memory((1L + methods.size()) * Long.BYTES);
        memory.setLong(0, address() + Long.BYTES);
        for (int slot = 0; slot < methods.size(); slot++) {
            memory.setPointer((1L + slot) * Long.BYTES, CallbackReference.getFunctionPointer(methods.get(slot)));
        }
    }

    long address() {
        return Pointer.nativeValue(memory);
    }

    boolean isReferenced() {
        return references.get() > 0;
    }

    private int query(long self, Pointer id, Pointer found) {
        boolean known = interfaces.contains(new GUID(id));
        found.setLong(0, known ? self : 0);
        references.addAndGet(known ? 1 : 0);
        return known ? ERROR_SUCCESS : E_NOINTERFACE;
    }
}
