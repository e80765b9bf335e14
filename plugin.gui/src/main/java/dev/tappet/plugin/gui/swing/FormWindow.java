package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.plugin.gui.display.ScriptWindow;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.Toolkit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.jspecify.annotations.Nullable;

/** A {@link SwingWindow} for the {@code Win} and {@code Control} functions, which come on other threads than Swing's. */
final class FormWindow implements ScriptWindow {
    private final SwingWindow form;
    private volatile int opacity = -1;

    FormWindow(SwingWindow form) {
        this.form = form;
    }

    @Override
    public long handle() {
        return form.windowFrame().systemHandle();
    }

    @Override
    public boolean answersTo(long handle) {
        return handle == handle() || handle == form.handle();
    }

    @Override
    public boolean holds(long controlHandle) {
        return all().anyMatch(control -> control.handle() == controlHandle);
    }

    @Override
    public String title() {
        return form.windowFrame().title();
    }

    @Override
    public List<String> classNames() {
        return List.of(form.className());
    }

    @Override
    public OptionalLong processId() {
        return OptionalLong.of(ProcessHandle.current().pid());
    }

    @Override
    public List<Control> controls() {
        return all().map(control -> SwingThreadProxy.control(control)).toList();
    }

    @Override
    public List<Item> menu() {
        return ask(windowFrame -> SwingThreadProxy.items(
                MenuChoice.of(windowFrame.root().getJMenuBar()),
                form.toolkit().context().thread(),
                form::isDeleted));
    }

    @Override
    public Area frame() {
        return ask(windowFrame -> windowFrame.geometry().frame());
    }

    @Override
    public Area client() {
        return ask(windowFrame -> windowFrame.geometry().client());
    }

    @Override
    public Set<Window.State> states() {
        return ask(windowFrame -> Arrays.stream(Window.State.values())
                .filter(state -> switch (state) {
                    case VISIBLE -> windowFrame.isVisible();
                    case ENABLED -> windowFrame.outer().isEnabled();
                    case MINIMIZED -> States.has(windowFrame.state(), Frame.ICONIFIED);
                    case MAXIMIZED -> windowFrame.state() == Frame.MAXIMIZED_BOTH;
                    case ON_TOP -> windowFrame.top().isAlwaysOnTop();
                    case FLASHING -> false;
                })
                .collect(Collectors.toSet()));
    }

    @Override
    public void set(Window.State state, boolean on) {
        tell(windowFrame -> {
            int flag = state == Window.State.MINIMIZED ? Frame.ICONIFIED : Frame.MAXIMIZED_BOTH;
            switch (state) {
                case VISIBLE -> {
                    if (on) {
                        windowFrame.show(true);
                    } else {
                        windowFrame.hide();
                    }
                }
                case ENABLED -> windowFrame.setEnabled(on);
                case MINIMIZED, MAXIMIZED ->
                    windowFrame.setState(on ? windowFrame.state() | flag : windowFrame.state() & ~flag);
                case ON_TOP -> windowFrame.top().setAlwaysOnTop(on);
                case FLASHING -> form.toolkit().display().delegate(handle(), window -> window.set(state, on));
            }
        });
    }

    @Override
    public void setFrame(Area frame) {
        tell(windowFrame -> windowFrame.geometry().setFrame(frame));
    }

    @Override
    public void setTitle(String title) {
        tell(windowFrame -> windowFrame.setTitle(title));
    }

    @Override
    public void setOpacity(int newOpacity) {
        opacity = newOpacity;
        applyOpacity();
    }

    /** Swing refuses this for a window with a title bar. The platform does not, but sees one only once it is shown. */
    void applyOpacity() {
        int wanted = opacity;
        if (wanted >= 0) {
            form.toolkit().display().delegate(handle(), window -> window.setOpacity(wanted));
        }
    }

    @Override
    public void activate() {
        tell(windowFrame -> {
            if (States.has(windowFrame.state(), Frame.ICONIFIED)) {
                windowFrame.setState(windowFrame.state() & ~Frame.ICONIFIED);
            }
            windowFrame.top().setAutoRequestFocus(true);
            windowFrame.top().toFront();
            windowFrame.top().requestFocus();
        });
        // A window manager may refuse the focus to a program that asks for itself.
        form.toolkit().display().delegate(handle(), Window::activate);
    }

    @Override
    public void close() {
        tell(windowFrame -> form.tell(WM_CLOSE, 0, 0));
    }

    @Override
    public void kill() {
        tell(windowFrame -> {
            windowFrame.hide();
            form.requestClose();
        });
    }

    private Stream<Widget> all() {
        return form.controls().stream()
                .flatMap(control -> Stream.concat(Stream.of(control), control.innerControls().stream()));
    }

    private <T> T ask(Function<WindowFrame, T> question) {
        return Ui.call(form.toolkit().context().thread(), () -> {
            if (form.isDeleted()) {
                throw new VanishedException();
            }
            return question.apply(form.windowFrame());
        });
    }

    private void tell(Consumer<WindowFrame> change) {
        this.<Boolean>ask(windowFrame -> {
            change.accept(windowFrame);
            Toolkit.getDefaultToolkit().sync();
            return true;
        });
    }

    /** An entry of the menu bar or of a menu. */
    private record MenuChoice(JMenuItem item) implements Item {
        static List<Item> of(@Nullable Container menu) {
            return Arrays.stream(menu == null ? new Component[0] : menu.getComponents())
                    .filter(JMenuItem.class::isInstance)
                    .<Item>map(entry -> new MenuChoice((JMenuItem) entry))
                    .toList();
        }

        @Override
        public String text(int column) {
            return column == 0 ? item.getText() : "";
        }

        @Override
        public List<Item> children() {
            return of(item instanceof JMenu menu ? menu.getPopupMenu() : null);
        }

        @Override
        public boolean choose() {
            item.doClick(0);
            return item.isEnabled();
        }
    }
}
