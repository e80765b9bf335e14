package dev.tappet.api.desktop;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import org.jspecify.annotations.Nullable;

/** A run's session with one service, opened on first use. A plugin subclasses it, and keeps it as run state. */
public abstract class OpenSession<T extends DesktopSession> implements RunState {
    private @Nullable T session;

    /** The session. When it is first opened, its caveat is printed as a warning. */
    public final T get(ScriptContext context, DesktopService<T> service) {
        if (session == null) {
            session = service.open(context.environment());
            session.caveat().ifPresent(context::warnOnce);
        }
        return session;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}
