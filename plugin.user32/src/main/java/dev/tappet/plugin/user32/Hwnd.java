package dev.tappet.plugin.user32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Window.State;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a window's handle stands for: a window or a control of any program, which may be the script's {@code own}. */
record Hwnd(
        ScriptContext context,
        long handle,
        Window window,
        @Nullable OwnWindow own) {
    static final int WS_CHILD = 0x4000_0000;
    static final int WS_POPUP = 0x8000_0000;

    static Hwnd of(ScriptContext context, long handle) {
        return DllError.require(find(context, handle), DllError.INVALID_WINDOW);
    }

    /** Handles have 32 bits, and scripts pass them in types of either size. */
    static @Nullable Hwnd find(ScriptContext context, long handle) {
        long number = Integer.toUnsignedLong((int) handle);
        return number == 0
                ? null
                : context.service(DesktopView.class)
                        .withHandle(context, number)
                        .map(found -> new Hwnd(context, number, found, ownOf(context, number)))
                        .orElse(null);
    }

    static @Nullable OwnWindow ownOf(ScriptContext context, long handle) {
        OwnWindowService service = context.findService(OwnWindowService.class);
        return service == null ? null : service.find(context, Integer.toUnsignedLong((int) handle));
    }

    /** The top-level windows, from front to back. */
    static List<Window> all(ScriptContext context) {
        return context.service(DesktopView.class).windows(context).stream()
                .filter(window -> !isChild(ownOf(context, window.handle())))
                .toList();
    }

    static long desktop(ScriptContext context) {
        return context.service(DesktopView.class)
                .background(context)
                .map(Window::handle)
                .orElse(0L);
    }

    OwnWindow requireOwn() {
        if (own == null) {
            throw DllError.unsupported("doing this to another program's window");
        }
        return own;
    }

    Optional<Control> control() {
        return view().controlOf(window);
    }

    boolean is(State state) {
        return window.states().contains(state);
    }

    /** Whether it lies within another. */
    boolean isChild() {
        return own == null ? control().isPresent() : isChild(own);
    }

    /** The window that holds or owns it, or 0. */
    long parent() {
        return own != null ? own.parent() : isChild() ? view().topOf(window).handle() : 0;
    }

    /** All within it, or for the desktop the top-level windows. */
    List<Window> children() {
        if (handle == desktop(context)) {
            return all(context);
        }
        List<Window> children = new ArrayList<>(view().inside(context, window));
        if (own != null) {
            view().windows(context).stream()
                    .filter(other -> Stream.ofNullable(ownOf(context, other.handle()))
                            .anyMatch(child -> isChild(child) && child.parent() == handle))
                    .forEach(children::add);
        }
        return children;
    }

    /** From its parent's client area if it is a child, and otherwise on the desktop. */
    Area place() {
        return isChild()
                ? window.frame()
                        .relativeTo(of(context, parent()).window.client().origin())
                : window.frame();
    }

    DesktopView view() {
        return context.service(DesktopView.class);
    }

    private static boolean isChild(@Nullable OwnWindow own) {
        return own != null && own.parent() != 0 && (own.style() & (WS_CHILD | WS_POPUP)) == WS_CHILD;
    }
}
