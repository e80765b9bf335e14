package dev.tappet.plugin.windows;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Window;
import dev.tappet.plugin.windows.Desktops.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Waiting for windows. */
@Component(service = FunctionLibrary.class)
public final class WindowWaits implements FunctionLibrary {
    // Windows that come, go, are activated or are renamed end a wait at once. Nothing reports a control's text.
    private static final long POLL_MILLISECONDS = 2000;
    private static final long TEXT_POLL_MILLISECONDS = 250;
    private static final String TIMEOUT =
            "\nThe result is 0 once the timeout, in seconds, has passed; 0 is no limit. Success is followed by the pause that the option WinWaitDelay sets.";

    private final Desktops desktops;

    @Activate
    public WindowWaits(@Reference Desktops desktops) {
        this.desktops = desktops;
    }

    @Builtin(name = "WinWait", doc = "Waits for a window to exist, and returns its handle." + TIMEOUT)
    public Object existing(
            ScriptContext context, Object title, @Default("") String text, @Default("0") double timeout) {
        return await(
                context, text, timeout, finder -> finder.window(title, text).map(finder.desktop()::handleOf));
    }

    @Builtin(name = "WinWaitActive", doc = "Waits for a window to be active, and returns its handle." + TIMEOUT)
    public Object active(ScriptContext context, Object title, @Default("") String text, @Default("0") double timeout) {
        return await(
                context,
                text,
                timeout,
                finder -> finder.activeWindow(title, text).map(finder.desktop()::handleOf));
    }

    @Builtin(name = "WinWaitClose", doc = "Waits until no window matches, and returns 1." + TIMEOUT)
    public Object closed(ScriptContext context, Object title, @Default("") String text, @Default("0") double timeout) {
        return await(context, text, timeout, finder -> absent(finder.window(title, text)));
    }

    @Builtin(name = "WinWaitNotActive", doc = "Waits until the active window does not match, and returns 1." + TIMEOUT)
    public Object inactive(
            ScriptContext context, Object title, @Default("") String text, @Default("0") double timeout) {
        return await(context, text, timeout, finder -> absent(finder.activeWindow(title, text)));
    }

    private Object await(ScriptContext context, String text, double seconds, Function<Finder, Optional<Object>> probe) {
        return desktops.attempt(context, Failure.ZERO, finder -> {
            List<Object> found = new ArrayList<>();
            if (finder.desktop()
                    .await(
                            () -> probe.apply(finder).map(found::add).isPresent(),
                            text.isEmpty() ? POLL_MILLISECONDS : TEXT_POLL_MILLISECONDS,
                            seconds > 0 ? (long) (seconds * 1000) : -1)) {
                Desktops.pause(context);
            }
            return found.stream().findFirst();
        });
    }

    private static Optional<Object> absent(Optional<Window> window) {
        return window.isEmpty() ? Optional.of(1) : Optional.empty();
    }
}
