package dev.tappet.plugin.windows;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.DesktopSession;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Registration;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.value.Pointer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** The windows and controls of every provider, as one run sees them. */
final class Desktop implements RunState {
    private final ScriptContext context;
    private final Sessions<Windows> windows;
    private final Sessions<Controls> controls;
    // The window of each control whose handle the script has been given.
    private final Map<Long, Long> owners = new HashMap<>();
    private final Deque<Window> minimized = new ArrayDeque<>();
    private long last;

    Desktop(ScriptContext context, Sessions<Windows> windows, Sessions<Controls> controls) {
        this.context = context;
        this.windows = windows;
        this.controls = controls;
    }

    /** From front to back. */
    List<Window> list() {
        Map<Long, Window> byHandle = new LinkedHashMap<>();
        List<Windows> providers = new ArrayList<>(windows.all());
        // The platform ranks lowest and knows the order of all windows. A better provider then replaces its own.
        Collections.reverse(providers);
        providers.forEach(provider -> provider.list().forEach(window -> byHandle.put(window.handle(), window)));
        return List.copyOf(byHandle.values());
    }

    Optional<Window> active() {
        return first(windows, Windows::active);
    }

    boolean isActive(Window window) {
        return active().filter(active -> active.handle() == window.handle()).isPresent();
    }

    Optional<Window> background() {
        return first(windows, Windows::desktop);
    }

    Optional<Window> root() {
        return background().map(window -> new DesktopWindow(window.frame()));
    }

    /** A window, or a control whose handle the script has been given. */
    Optional<Window> withHandle(long handle) {
        return first(windows, provider -> provider.withHandle(handle))
                .or(() -> background().filter(window -> window.handle() == handle))
                .or(() -> handle == DesktopWindow.HANDLE ? root() : Optional.empty())
                .or(() -> control(handle).map(ControlWindow::new));
    }

    Optional<Target> control(long handle) {
        Long owner = owners.get(handle);
        Optional<Window> holder =
                owner == null ? first(windows, provider -> provider.ownerOf(handle)) : withHandle(owner);
        return holder.flatMap(window -> controlsOf(window).stream()
                .filter(control -> control.handle() == handle)
                .findFirst()
                .map(control -> new Target(window, control)));
    }

    /** The handle by which the script can name a window or control again. */
    Pointer handleOf(Window window) {
        if (window instanceof ControlWindow child) {
            owners.put(child.handle(), child.target().window().handle());
        }
        return new Pointer(window.handle());
    }

    List<Control> controlsOf(Window window) {
        if (window instanceof ControlWindow child) {
            int depth = child.target().control().depth();
            return controlsOf(child.target().window()).stream()
                    .dropWhile(control -> control.handle() != child.handle())
                    .skip(1)
                    .takeWhile(control -> control.depth() > depth)
                    .toList();
        }
        return first(controls, provider -> provider.of(window)).orElse(List.of());
    }

    /** For searches across windows, most of which are of no concern to the script: one that is closed to us is empty. */
    List<Control> reachableControlsOf(Window window) {
        try {
            return controlsOf(window);
        } catch (RefusedException e) {
            controls.all().forEach(provider -> provider.limits().ifPresent(context::warnOnce));
            return List.of();
        } catch (VanishedException e) {
            return List.of();
        }
    }

    List<Item> menuOf(Window window) {
        return first(controls, provider -> provider.menuOf(window)).orElse(List.of());
    }

    /** Waits for a condition on windows, which is tested again whenever they may have changed. */
    boolean await(BooleanSupplier condition, long intervalMilliseconds, long timeoutMilliseconds) {
        if (condition.getAsBoolean()) {
            return true;
        }
        List<Registration> wakers = windows.all().stream()
                .map(provider -> provider.onChange(context::wake))
                .toList();
        try {
            return context.await(condition, intervalMilliseconds, timeoutMilliseconds);
        } finally {
            wakers.forEach(Registration::cancel);
        }
    }

    long last() {
        return last;
    }

    void setLast(Window window) {
        last = handleOf(window).address();
    }

    /** What {@code WinMinimizeAll} has minimized, from back to front. */
    Deque<Window> minimized() {
        return minimized;
    }

    @Override
    public boolean inUse() {
        return !owners.isEmpty() || !minimized.isEmpty();
    }

    @Override
    public void close() {
        controls.close();
        windows.close();
    }

    private static <T extends DesktopSession, R> Optional<R> first(
            Sessions<T> sessions, Function<T, Optional<R>> question) {
        return sessions.all().stream().map(question).flatMap(Optional::stream).findFirst();
    }
}
