package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Dlls;
import java.io.IOException;

/** What {@code CloseHandle} closes. Several handles may stand for one, and the last to be closed releases it. */
abstract class KernelObject implements AutoCloseable {
    private int handles;

    /** A new handle for it. */
    final long open(ScriptContext context) {
        handles++;
        return Dlls.open(context, this);
    }

    @Override
    public final void close() throws IOException {
        if (--handles == 0) {
            release();
        }
    }

    void release() throws IOException {}

    /** Whether a wait for it would end now. */
    boolean isSignalled() {
        return true;
    }

    /** Ends a wait for it if it is signalled, and returns whether it did. */
    boolean acquire() {
        return isSignalled();
    }
}
