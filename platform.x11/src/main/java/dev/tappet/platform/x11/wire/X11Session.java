package dev.tappet.platform.x11.wire;

import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.NoDesktopException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A session that has a connection of its own, so that closing it leaves nothing behind in the server. */
public abstract class X11Session implements DesktopSession {
    protected final Connection x;
    protected final Map<String, String> environment;

    /** Fails unless the server has each of the extensions. */
    protected X11Session(Map<String, String> environment, String... extensions) {
        this.environment = Map.copyOf(environment);
        this.x = Connection.open(environment);
        try {
            Stream.of(extensions).forEach(x::requireExtension);
        } catch (NoDesktopException e) {
            x.close();
            throw e;
        }
    }

    @Override
    public Optional<String> caveat() {
        return x.isXwayland()
                ? Optional.of(
                        "this display is XWayland, and its compositor cannot be reached: keyboard, mouse and window functions reach only programs that run through XWayland")
                : Optional.empty();
    }

    @Override
    public final void close() {
        try {
            letGo();
        } catch (NoDesktopException e) {
            // Nothing stays pressed on a server that has gone.
        } finally {
            x.close();
        }
    }

    /** Undoes what the server would not undo by itself. */
    protected void letGo() {}
}
