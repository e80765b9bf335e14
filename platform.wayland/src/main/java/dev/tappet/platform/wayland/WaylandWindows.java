package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Registration;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.LimitedWindow;
import dev.tappet.platform.freedesktop.atspi.AccessibleWindows;
import dev.tappet.platform.wayland.window.ScaledWindow;
import dev.tappet.platform.wayland.window.SwayIpc;
import dev.tappet.platform.wayland.window.SwayWindows;
import dev.tappet.platform.wayland.window.Toplevels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compositor's own list of windows, as far as it gives one. Unless it is sway, XWayland answers for its windows. */
final class WaylandWindows extends DeskSession<Windows> implements Windows {
    private final Windows natives;
    private final boolean isWhole;

    WaylandWindows(Desk desk, Map<String, String> environment, Supplier<Optional<Windows>> xwayland) {
        super(desk, xwayland);
        Optional<SwayIpc> sway = SwayIpc.connect(environment);
        isWhole = sway.isPresent();
        natives = sway.<Windows>map(ipc -> new SwayWindows(ipc, desk.outputs()))
                .orElseGet(() ->
                        desk.wire().offers(Toplevels.PROTOCOL) ? desk.toplevels() : new AccessibleWindows(environment));
    }

    /** Whether a window is one that XWayland shows. */
    static boolean isOfX11(Window window) {
        return window.handle() < LimitedWindow.FIRST_HANDLE;
    }

    @Override
    public Optional<String> limits() {
        return natives.limits();
    }

    @Override
    public List<Window> list() {
        List<Window> ofX11 = fromX11(windows -> windows.list().stream()).toList();
        Set<String> titles = ofX11.stream().map(Window::title).collect(Collectors.toSet());
        return Stream.concat(natives.list().stream().filter(window -> !titles.contains(window.title())), ofX11.stream())
                .toList();
    }

    @Override
    public Optional<Window> active() {
        return fromX11(windows -> windows.active().stream()).findFirst().or(natives::active);
    }

    @Override
    public Registration onChange(Runnable listener) {
        return natives.onChange(listener);
    }

    boolean knowsPlace(Window window) {
        return isWhole || isOfX11(window);
    }

    /** The desktop's pixels in one of a window's own. */
    double scaleOf(Window window) {
        return isWhole || !isOfX11(window) ? desk.outputs().scale() : scaleOfX11();
    }

    @Override
    void letGo() {
        natives.close();
    }

    private double scaleOfX11() {
        return xwayland()
                .flatMap(Windows::desktop)
                .map(root ->
                        (double) desk.outputs().bounds().width() / root.frame().width())
                .orElse(1.0);
    }

    private Stream<Window> fromX11(Function<Windows, Stream<Window>> question) {
        if (isWhole || xwayland().isEmpty()) {
            return Stream.empty();
        }
        double scale = scaleOfX11();
        return question.apply(xwayland().get()).map(window -> scale == 1 ? window : ScaledWindow.of(window, scale));
    }
}
