package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.stage.OwnWindow;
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
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.jspecify.annotations.Nullable;

/** A {@link Form} for the {@code Win} and {@code Control} functions, which come on other threads than Swing's. */
final class FormWindow implements OwnWindow {
    private final Form form;
    private volatile int opacity = -1;

    FormWindow(Form form) {
        this.form = form;
    }

    @Override
    public long handle() {
        return form.shell().systemHandle();
    }

    @Override
    public boolean answersTo(long handle) {
        return handle == handle() || handle == form.handle();
    }

    @Override
    public boolean holds(long controlHandle) {
        return form.controls().stream().anyMatch(control -> control.handle() == controlHandle);
    }

    @Override
    public String title() {
        return form.shell().title();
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
        return form.controls().stream()
                .map(control -> Marshalled.control(control))
                .toList();
    }

    @Override
    public List<Item> menu() {
        return ask(shell -> Marshalled.items(MenuChoice.of(shell.root().getJMenuBar()), form::isDeleted));
    }

    @Override
    public Area frame() {
        return ask(shell -> shell.geometry().frame());
    }

    @Override
    public Area client() {
        return ask(shell -> shell.geometry().client());
    }

    @Override
    public Set<Window.State> states() {
        return ask(shell -> Arrays.stream(Window.State.values())
                .filter(state -> switch (state) {
                    case VISIBLE -> shell.isVisible();
                    case ENABLED -> shell.outer().isEnabled();
                    case MINIMIZED -> States.has(shell.state(), Frame.ICONIFIED);
                    case MAXIMIZED -> shell.state() == Frame.MAXIMIZED_BOTH;
                    case ON_TOP -> shell.top().isAlwaysOnTop();
                    case FLASHING -> false;
                })
                .collect(Collectors.toSet()));
    }

    @Override
    public void set(Window.State state, boolean on) {
        tell(shell -> {
            int flag = state == Window.State.MINIMIZED ? Frame.ICONIFIED : Frame.MAXIMIZED_BOTH;
            switch (state) {
                case VISIBLE -> {
                    if (on) {
                        shell.show(true);
                    } else {
                        shell.hide();
                    }
                }
                case ENABLED -> shell.setEnabled(on);
                case MINIMIZED, MAXIMIZED -> shell.setState(on ? shell.state() | flag : shell.state() & ~flag);
                case ON_TOP -> shell.top().setAlwaysOnTop(on);
                case FLASHING -> form.gui().stage().delegate(handle(), window -> window.set(state, on));
            }
        });
    }

    @Override
    public void setFrame(Area frame) {
        tell(shell -> shell.geometry().setFrame(frame));
    }

    @Override
    public void setTitle(String title) {
        tell(shell -> shell.setTitle(title));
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
            form.gui().stage().delegate(handle(), window -> window.setOpacity(wanted));
        }
    }

    @Override
    public void activate() {
        tell(shell -> {
            if (States.has(shell.state(), Frame.ICONIFIED)) {
                shell.setState(shell.state() & ~Frame.ICONIFIED);
            }
            shell.top().setAutoRequestFocus(true);
            shell.top().toFront();
            shell.top().requestFocus();
        });
        // A window manager may refuse the focus to a program that asks for itself.
        form.gui().stage().delegate(handle(), Window::activate);
    }

    @Override
    public void close() {
        tell(shell -> form.requestClose());
    }

    @Override
    public void kill() {
        tell(shell -> {
            shell.hide();
            form.requestClose();
        });
    }

    private <T> T ask(Function<Shell, T> question) {
        return Ui.call(() -> {
            if (form.isDeleted()) {
                throw new VanishedException();
            }
            return question.apply(form.shell());
        });
    }

    private void tell(Consumer<Shell> change) {
        this.<Boolean>ask(shell -> {
            change.accept(shell);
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
