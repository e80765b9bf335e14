package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.SC_SIZE;
import static dev.tappet.plugin.gui.form.Messages.DM_SETDEFID;
import static dev.tappet.plugin.gui.form.Messages.SC_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.SC_MAXIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MINIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MOVE;
import static dev.tappet.plugin.gui.form.Messages.SC_RESTORE;
import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_COPYDATA;
import static dev.tappet.plugin.gui.form.Messages.WM_ERASEBKGND;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;
import static dev.tappet.plugin.gui.form.Messages.WM_NCHITTEST;
import static dev.tappet.plugin.gui.form.Messages.WM_NCLBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_PAINT;
import static dev.tappet.plugin.gui.form.Messages.WM_SETCURSOR;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;
import static dev.tappet.plugin.gui.form.Messages.WM_SETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_SYSCOMMAND;
import static dev.tappet.plugin.gui.form.Styles.WS_CLIPSIBLINGS;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_ACCEPTFILES;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_TOPMOST;
import static dev.tappet.plugin.gui.form.Styles.WS_GROUP;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Size;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Cursors;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A window: its controls, its focus, and the messages that it takes and gives. */
public final class SwingWindow implements WindowPeer, SwingToolkit.Receiver {
    private static final long ACTIVATION_MILLISECONDS = 1000;
    private static final long FOCUS_MILLISECONDS = 100;

    /** WM_NULL, a request for a layout, WM_TIMER and WM_HOTKEY are only for the script, as is every message from WM_USER on. */
    private static final Set<Integer> NEEDING_NOTHING =
            Set.of(0, 0x50, 0x113, 0x312, WM_SETREDRAW, WM_PAINT, WM_ERASEBKGND, WM_SETCURSOR, WM_COPYDATA);

    private static final int WM_USER = 0x400;

    private final SwingToolkit toolkit;
    private final WindowListener listener;
    private final String className;
    private final WindowFrame windowFrame;
    private final Dragging dragging;
    private final FrameChanges changes;
    private final Carrying carrying = new Carrying(this);
    private final FormWindow window;
    private final List<Widget> controls = new CopyOnWriteArrayList<>();
    private final WindowKeys keys = new WindowKeys(this);
    private int radioGroup;
    private @Nullable Widget focused;

    private @Nullable SwingMenu menuBar;
    private @Nullable SwingMenu systemMenu;

    private int buttonsDown;
    private volatile boolean deleted;

    SwingWindow(SwingToolkit toolkit, WindowPeer.Plan plan, WindowListener listener) {
        this.toolkit = toolkit;
        this.listener = listener;
        this.className = plan.className();
        changes = new FrameChanges(this);
        dragging = new Dragging(this);
        windowFrame = new WindowFrame(this, plan);
        window = new FormWindow(this);
        toolkit.display().windows().add(window);
        setAcceptsFiles(States.has(plan.exStyle(), WS_EX_ACCEPTFILES));
    }

    public SwingToolkit toolkit() {
        return toolkit;
    }

    public WindowFrame windowFrame() {
        return windowFrame;
    }

    public Carrying carrying() {
        return carrying;
    }

    /** In the order of their creation. */
    public List<Widget> controls() {
        return controls;
    }

    /** The number of the group that a new control with a style is in. */
    public int groupFor(int style) {
        return States.has(style, WS_GROUP) ? radioGroup + 1 : radioGroup;
    }

    @Override
    public long handle() {
        return windowFrame.handle();
    }

    @Override
    public String className() {
        return className;
    }

    @Override
    public ControlPeer add(ControlPeer.Plan plan) {
        return add(Widgets.create(new Widget.Spec(this, plan)), plan);
    }

    /** Adds a control that was made elsewhere. */
    public ControlPeer add(Widget control, ControlPeer.Plan plan) {
        radioGroup = groupFor(plan.style());
        controls.add(control);
        // A later control paints over earlier ones, unless it is told to keep off them.
        boolean keepsOff = control.has(WS_CLIPSIBLINGS) && !States.has(plan.exStyle(), WS_EX_TOPMOST);
        windowFrame.canvas().add(control.outer(), keepsOff ? -1 : 0);
        toolkit.expose(control.handle(), control);
        control.settle(plan);
        return control;
    }

    @Override
    public Size fit(ControlPeer.Plan plan) {
        return Widgets.fit(plan, windowFrame.canvas());
    }

    @Override
    public MenuPeer menuBar() {
        SwingMenu bar = menuBar == null ? new SwingMenu(toolkit) : menuBar;
        if (menuBar == null) {
            setMenu(bar);
        }
        return bar;
    }

    public @Nullable SwingMenu menu() {
        return menuBar;
    }

    /** As in Windows, the bar takes its room from the client area. */
    public void setMenu(@Nullable SwingMenu menu) {
        if (menuBar != null) {
            menuBar.detach();
        }
        menuBar = menu;
        windowFrame.root().setJMenuBar(menu == null ? null : menu.asBarOf(this));
        windowFrame.root().validate();
    }

    /** The desktop draws the window's frame, so of this menu only whether Close can be chosen has an effect. */
    public SwingMenu systemMenu() {
        if (systemMenu == null) {
            systemMenu = SwingMenu.system(toolkit);
        }
        return systemMenu;
    }

    public void resetSystemMenu() {
        if (systemMenu != null) {
            systemMenu.destroy();
        }
        systemMenu = null;
    }

    /** Names what is asked first about each key, or nothing. */
    public void setKeyTaker(@Nullable Predicate<KeyStroke> taker) {
        keys.setTaker(taker);
    }

    @Override
    public MenuPeer createPopupMenu() {
        SwingMenu menu = new SwingMenu(toolkit);
        menu.makeFor(this);
        return menu;
    }

    @Override
    public Size size() {
        Dimension size = windowFrame.bars().within(windowFrame.geometry().size());
        return new Size(size.width, size.height);
    }

    @Override
    public dev.tappet.api.desktop.Point origin() {
        return windowFrame.geometry().client().origin();
    }

    @Override
    public void show(int command) {
        if (toolkit.caller().call(() -> windowFrame.obey(command))) {
            // In Windows the window is active on return, and scripts send it keys at once.
            if (toolkit.context().await(windowFrame::isActivated, 5, ACTIVATION_MILLISECONDS)) {
                // The first control has had the focus by then too, so a function that is named next does not hear of
                // that.
                toolkit.context().await(() -> windowFrame.top().getFocusOwner() != null, 1, FOCUS_MILLISECONDS);
            }
        }
        if (command != 0 && !deleted) {
            changes.begin();
        }
    }

    /** Swing paints a batch of changes at once anyway. */
    @Override
    public void setLocked(boolean locked) {}

    @Override
    public int style() {
        return windowFrame.style();
    }

    @Override
    public int exStyle() {
        return windowFrame.exStyle();
    }

    @Override
    public void setStyles(int style, int exStyle) {
        windowFrame.setStyles(style, exStyle);
    }

    @Override
    public boolean isVisible() {
        return windowFrame.isVisible();
    }

    @Override
    public void setEnabled(boolean enabled) {
        windowFrame.setEnabled(enabled);
    }

    @Override
    public void setBackground(int rgb) {
        windowFrame.canvas().setBackground(new Color(rgb < 0 ? Theme.FACE : rgb));
    }

    @Override
    public void setCursor(int cursor) {
        windowFrame.canvas().setCursor(Cursors.of(cursor));
    }

    /** The glass pane has no listeners, so it changes the pointer and lets the clicks through. */
    @Override
    public void setCursorOverrides(boolean overrides) {
        Cursor cursor = windowFrame.canvas().getCursor();
        windowFrame.root().getGlassPane().setCursor(cursor);
        windowFrame.root().getGlassPane().setVisible(overrides && cursor.getType() != Cursor.DEFAULT_CURSOR);
    }

    @Override
    public void setIcon(Bitmap large, Bitmap small) {
        windowFrame.setIcon(Pictures.imageOf(large));
    }

    @Override
    public void setAccelerators(List<WindowPeer.Accelerator> accelerators) {
        keys.setAccelerators(accelerators);
    }

    @Override
    public WindowPeer.Pointing pointing() {
        Point at = Ui.pointer();
        SwingUtilities.convertPointFromScreen(at, windowFrame.canvas());
        int id = controls.stream()
                .filter(control ->
                        control.isVisible() && control.outer().getBounds().contains(at))
                .reduce((lower, upper) -> upper)
                .map(Widget::id)
                .orElse(0);
        // A disabled window is told of no release, and scripts disable theirs while they follow a drag.
        if (buttonsDown != 0
                && !windowFrame.outer().isEnabled()
                && !toolkit.display().isButtonDown()) {
            buttonsDown = 0;
        }
        return new WindowPeer.Pointing(
                new dev.tappet.api.desktop.Point(at.x, at.y),
                States.has(buttonsDown, InputEvent.BUTTON1_DOWN_MASK),
                States.has(buttonsDown, InputEvent.BUTTON3_DOWN_MASK),
                id);
    }

    @Override
    public void destroy() {
        if (!deleted) {
            deleted = true;
            controls.forEach(Widget::destroy);
            resetSystemMenu();
            if (menuBar != null) {
                menuBar.destroy();
            }
            toolkit.menus().values().stream()
                    .filter(menu -> menu.isMadeFor(this))
                    .forEach(SwingMenu::destroy);
            toolkit.display().windows().remove(window);
            toolkit.windows().remove(this);
            toolkit.withdraw(handle());
            windowFrame.dispose();
        }
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int command = message == WM_SYSCOMMAND ? Values.toInt(wParam) & 0xFFF0 : 0;
        if (message == WM_CLOSE || command == SC_CLOSE) {
            tell(WM_SYSCOMMAND, SC_CLOSE, 0);
        } else if (message == WM_COMMAND) {
            tell(message, Values.toLong(wParam), Values.toLong(lParam));
        } else if (message == WM_SETTEXT) {
            windowFrame.setTitle(Values.toText(lParam));
        } else if (message == DM_SETDEFID) {
            keys.setDefaultButton(Values.toInt(wParam));
        } else if (command == SC_MINIMIZE || command == SC_MAXIMIZE || command == SC_RESTORE) {
            windowFrame.setState(
                    command == SC_MINIMIZE
                            ? Frame.ICONIFIED
                            : command == SC_MAXIMIZE ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
        } else if (command == SC_MOVE || message == WM_NCLBUTTONDOWN) {
            dragging.begin(command == SC_MOVE ? Dragging.HT_CAPTION : Values.toInt(wParam));
        } else if (command == SC_SIZE) {
            dragging.begin(Dragging.HT_LEFT - 1 + (Values.toInt(wParam) & 0xF));
        } else if (message == WM_NCHITTEST) {
            dev.tappet.api.desktop.Point at = Message.point(Values.toLong(lParam));
            Geometry geometry = windowFrame.geometry();
            return geometry.client().contains(at)
                    ? Dragging.HT_CLIENT
                    : geometry.frame().contains(at) ? Dragging.HT_CAPTION : 0;
        } else if (message == WM_GETTEXT || message == WM_GETTEXTLENGTH) {
            return Widget.copy(windowFrame.title(), lParam);
        } else if (message < WM_USER && !NEEDING_NOTHING.contains(message)) {
            notUnderstood(message, className);
        }
        return 0;
    }

    public void setAcceptsFiles(boolean accepts) {
        windowFrame.canvas().setDropTarget(accepts ? new FileDrop(this, 0) : null);
    }

    /** Gives the script a message. */
    public void tell(int message, long wParam, long lParam) {
        listener.queue(new Message(message, wParam, lParam));
    }

    /** Runs something on the script's thread when that next loops or waits, and with its result something on Swing's. */
    public <T> void later(Supplier<T> question, Consumer<T> then) {
        toolkit.context().post(() -> {
            if (!deleted) {
                T answer = question.get();
                toolkit.caller().call(() -> {
                    if (!deleted) {
                        then.accept(answer);
                    }
                    return true;
                });
            }
        });
    }

    /** Has it painted again, or a control in it, and lets the script paint too. */
    public void invalidate(@Nullable Widget control, boolean erased) {
        (control == null ? controls : List.of(control)).forEach(Widget::redraw);
        windowFrame.canvas().repaint();
        if (control == null && erased && listener.hears(WM_ERASEBKGND)) {
            later(this::offerToErase, done -> tell(WM_PAINT, 0, 0));
        } else {
            tell(WM_PAINT, 0, 0);
        }
    }

    public void raise(Widget control) {
        windowFrame.canvas().setComponentZOrder(control.outer(), 0);
        control.outer().repaint();
    }

    WindowListener listener() {
        return listener;
    }

    boolean isDeleted() {
        return deleted;
    }

    void appeared() {
        window.applyOpacity();
        windowFrame.client().applyColourKey();
        invalidate(null, true);
    }

    WindowKeys keys() {
        return keys;
    }

    FrameChanges changes() {
        return changes;
    }

    Dragging dragging() {
        return dragging;
    }

    void requestClose() {
        MenuEntry close = systemMenu == null ? null : systemMenu.find(SC_CLOSE, false);
        if (systemMenu == null || (close != null && !close.has(MenuPeer.Mark.DISABLED))) {
            tell(WM_SYSCOMMAND, SC_CLOSE, 0);
        }
    }

    void notUnderstood(int message, String receiver) {
        ScriptContext context = toolkit.context();
        String warning = "the message 0x%04X is not supported by %s, and was ignored".formatted(message, receiver);
        context.post(() -> context.warnOnce(warning));
    }

    @Nullable
    Widget focused() {
        return focused;
    }

    void setFocused(@Nullable Widget control) {
        focused = control;
    }

    void setButtonsDown(int buttons) {
        buttonsDown = buttons;
    }

    @Nullable
    Widget controlAt(Component part) {
        return controls.stream()
                .filter(control -> SwingUtilities.isDescendingFrom(part, control.outer()))
                .findFirst()
                .orElse(null);
    }

    void remove(Widget control) {
        toolkit.withdraw(control.handle());
        windowFrame.client().forget(control);
        if (!deleted) {
            controls.remove(control);
            windowFrame.canvas().remove(control.outer());
            windowFrame.canvas().repaint(control.outer().getBounds());
        }
        focused = focused == control ? null : focused;
        keys.forget(control);
    }

    private boolean offerToErase() {
        toolkit.devices()
                .onWindow()
                .lend(handle(), device -> listener.offer(handle(), new Message(WM_ERASEBKGND, device, 0)));
        return true;
    }
}
