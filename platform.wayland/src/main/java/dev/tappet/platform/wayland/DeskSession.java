package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session on a compositor. What Wayland forbids may still be had from XWayland, for the programs that run there. */
abstract class DeskSession<T extends DesktopSession> implements DesktopSession {
    final Desk desk;

    private final Supplier<Optional<T>> opener;
    private @Nullable T xwayland;
    private boolean isClosed;

    DeskSession(Desk desk, Supplier<Optional<T>> opener) {
        this.desk = desk;
        this.opener = opener;
    }

    Optional<T> xwayland() {
        if (xwayland == null) {
            xwayland = opener.get().orElse(null);
        }
        return Optional.ofNullable(xwayland);
    }

    static RefusedException forbidden(String action) {
        return new RefusedException("Wayland lets no program " + action);
    }

    /** Undoes what the compositor would not undo by itself. */
    void letGo() {}

    @Override
    public final void close() {
        if (isClosed) {
            return;
        }
        isClosed = true;
        try {
            letGo();
        } catch (NoDesktopException | RefusedException e) {
            // Nothing stays pressed on a device that has gone.
        } finally {
            Optional.ofNullable(xwayland).ifPresent(DesktopSession::close);
            desk.leave();
        }
    }
}
