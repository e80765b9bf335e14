package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Font;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A script's window: its controls, and the defaults for the next of them. */
public final class Form {
    public static final String SCRIPT_CLASS = "AutoIt v3 GUI";

    private static final int CLIP_SIBLINGS = 0x0400_0000;

    private final Gui gui;
    private final String className;
    private final WindowFrame windowFrame;
    private final Dragging dragging;
    private final FormWindow window;
    private final List<PositionedWidget> controls = new CopyOnWriteArrayList<>();
    private final Set<Widget> others = new LinkedHashSet<>();
    private final Placement placement = new Placement();
    private final Map<Integer, ScriptFunction> onEvent = new HashMap<>();
    private Map<KeyStroke, Integer> accelerators = Map.of();
    private Font font = Fonts.standard();
    private int defaultColour = -1;
    private int defaultBackground = -1;
    private int radioGroup;
    private @Nullable Widget openPage;
    private @Nullable Widget shownPage;
    private @Nullable PositionedWidget focused;
    private @Nullable PositionedWidget defaultButton;
    private @Nullable JPopupMenu contextMenu;
    private @Nullable Runnable help;
    private Point pointer = new Point();
    private int buttonsDown;
    private volatile boolean deleted;

    Form(Gui gui, WindowFrame.Plan plan, String className) {
        this.gui = gui;
        this.className = className;
        windowFrame = new WindowFrame(this, plan);
        dragging = new Dragging(windowFrame);
        window = new FormWindow(this);
        gui.display().windows().add(window);
    }

    public Gui gui() {
        return gui;
    }

    public WindowFrame windowFrame() {
        return windowFrame;
    }

    public long handle() {
        return windowFrame.handle();
    }

    public Pointer pointer() {
        return new Pointer(handle());
    }

    public boolean isDeleted() {
        return deleted;
    }

    /** In the order of their creation. */
    public List<PositionedWidget> controls() {
        return controls;
    }

    public Placement placement() {
        return placement;
    }

    public Map<Integer, ScriptFunction> onEvent() {
        return onEvent;
    }

    public void setFont(Font font) {
        this.font = font;
    }

    public void setDefaultColour(int rgb) {
        defaultColour = rgb;
    }

    public void setDefaultBackground(int rgb) {
        defaultBackground = rgb;
    }

    public void setAccelerators(Map<KeyStroke, Integer> accelerators) {
        this.accelerators = accelerators;
    }

    public void setHelp(Runnable help) {
        this.help = help;
    }

    public void setContextMenu(@Nullable JPopupMenu menu) {
        contextMenu = menu;
    }

    public void setDefaultButton(PositionedWidget button) {
        defaultButton = button;
        windowFrame.root().setDefaultButton(button.inner() instanceof JButton push ? push : null);
    }

    public void startGroup() {
        radioGroup++;
    }

    public int radioGroup() {
        return radioGroup;
    }

    /** Names the tab page that takes new controls, or none. */
    public void openPage(@Nullable Widget page) {
        openPage = page;
    }

    public void showPage(@Nullable Widget page) {
        shownPage = page;
        controls.forEach(PositionedWidget::showIfOnPage);
    }

    /** Adds a control at a place given as {@code GUICoordMode} says. */
    public void add(PositionedWidget control, Area given, int coordinateMode) {
        control.setFont(font);
        addAt(control, placement.next(given, coordinateMode, control));
        if (defaultColour != -1) {
            control.setColour(defaultColour);
        }
        if (defaultBackground != -1) {
            control.setBackground(defaultBackground);
        }
    }

    public void addAt(PositionedWidget control, Rectangle place) {
        controls.add(control);
        // A later control paints over earlier ones, unless it is told to keep off them.
        windowFrame.canvas().add(control.outer(), control.has(CLIP_SIBLINGS) ? -1 : 0);
        control.setDocking(0);
        control.setPlace(place);
        control.settle(openPage);
        control.outer().repaint();
    }

    /** Has something without a place deleted with this window. */
    public <W extends Widget> W own(W widget) {
        others.add(widget);
        return widget;
    }

    public void raise(PositionedWidget control) {
        windowFrame.canvas().setComponentZOrder(control.outer(), 0);
        control.outer().repaint();
    }

    public @Nullable PositionedWidget focused() {
        return focused;
    }

    /** The pointer's x and y, whether each of its two buttons is down, and the id of the control under it. */
    public ScriptArray pointerInfo() {
        Point at = Ui.pointer();
        SwingUtilities.convertPointFromScreen(at, windowFrame.canvas());
        int id = controls.stream()
                .filter(control -> control.isVisible()
                        && control.isEnabled()
                        && control.outer()
                                .contains(
                                        at.x - control.outer().getX(),
                                        at.y - control.outer().getY()))
                .reduce((lower, upper) -> upper)
                .map(PositionedWidget::id)
                .orElse(0);
        return ScriptArray.of(
                at.x,
                at.y,
                States.has(buttonsDown, InputEvent.BUTTON1_DOWN_MASK) ? 1 : 0,
                States.has(buttonsDown, InputEvent.BUTTON3_DOWN_MASK) ? 1 : 0,
                id);
    }

    /** Sends {@code WM_COMMAND} for a control, and then its event if {@code fires}. */
    public void command(Widget source, int code, boolean fires) {
        if (source.id() != 0) {
            long handle = source instanceof PositionedWidget ? source.handle() : 0;
            send(
                    WindowMessages.COMMAND,
                    WindowMessages.words(source.id(), code),
                    handle,
                    fires ? event(source.id(), source) : null);
        }
    }

    /** Sends {@code WM_NOTIFY} for a control, and then the event of {@code fires}. */
    public void notice(PositionedWidget source, int code, int row, int column, @Nullable Widget fires) {
        Message.Notice notice = new Message.Notice(source.handle(), source.id(), code, row, column);
        gui.events().send(new Message(this, WindowMessages.NOTIFY, source.id(), 0, notice, null));
        if (fires != null) {
            report(fires);
        }
    }

    /** Queues a control's event, with no message. */
    public void report(Widget source) {
        if (source.id() != 0) {
            send(Message.NONE, 0, 0, event(source.id(), source));
        }
    }

    public void send(int message, long wParam, long lParam, @Nullable GuiEvent outcome) {
        if (isScriptable()) {
            gui.events().send(new Message(this, message, wParam, lParam, null, outcome));
        }
    }

    /** Answers a Windows message from the script. */
    public long answer(int message, Object wParam, Object lParam) {
        int command = message == WindowMessages.SYS_COMMAND ? Values.toInt(wParam) & 0xFFF0 : 0;
        if (message == WindowMessages.CLOSE || command == WindowMessages.SC_CLOSE) {
            requestClose();
        } else if (message == WindowMessages.COMMAND) {
            sendCommand(Values.toInt(wParam) & 0xFFFF);
        } else if (message == WindowMessages.SET_TEXT) {
            windowFrame.setTitle(Values.toText(lParam));
        } else if (command == WindowMessages.SC_MINIMIZE
                || command == WindowMessages.SC_MAXIMIZE
                || command == WindowMessages.SC_RESTORE) {
            windowFrame.setState(
                    command == WindowMessages.SC_MINIMIZE
                            ? Frame.ICONIFIED
                            : command == WindowMessages.SC_MAXIMIZE ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
        } else if (command == 0xF010 || (message == WindowMessages.NC_LEFT_DOWN && Values.toInt(wParam) == 2)) {
            // The two ways in which a script without a title bar has its window dragged.
            if (buttonsDown != 0) {
                dragging.begin();
            }
        } else if (message != WindowMessages.SET_REDRAW) {
            notUnderstood(message, className);
        }
        return 0;
    }

    public void delete() {
        if (deleted) {
            return;
        }
        deleted = true;
        gui.forms().stream().filter(other -> other.windowFrame.parent() == this).forEach(Form::delete);
        controls.forEach(Widget::delete);
        List.copyOf(others).forEach(Widget::delete);
        gui.display().windows().remove(window);
        gui.forget(this);
        windowFrame.dispose();
    }

    void appeared() {
        window.applyOpacity();
    }

    Dragging dragging() {
        return dragging;
    }

    boolean isScriptable() {
        return className.equals(SCRIPT_CLASS);
    }

    String className() {
        return className;
    }

    GuiEvent event(int id, @Nullable Widget source) {
        return new GuiEvent(id, this, source, pointer, "");
    }

    void dropped(PositionedWidget target, String file) {
        send(Message.NONE, 0, 0, new GuiEvent(GuiEvent.DROPPED, this, target, pointer, file));
    }

    void requestClose() {
        send(WindowMessages.SYS_COMMAND, WindowMessages.SC_CLOSE, 0, event(GuiEvent.CLOSE, null));
    }

    void sendCommand(int id) {
        Widget target = gui.widget(id);
        if (target != null && !States.has(target.state(), target.state() < 0 ? 0 : States.DISABLE)) {
            target.form().command(target, 0, true);
        }
    }

    void notUnderstood(int message, String receiver) {
        gui.events().warn("the message 0x%04X is not supported by %s, and was ignored".formatted(message, receiver));
    }

    /** Does what a key means to the window as a whole, and returns whether it meant anything. */
    boolean press(KeyStroke key) {
        Integer id = accelerators.get(key);
        if (id != null) {
            sendCommand(id);
        } else if (key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0)) && help != null) {
            gui.events().post(help);
        } else if (key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0))) {
            return pressEnter();
        } else {
            return false;
        }
        return true;
    }

    void escape() {
        send(Message.ESCAPE, 0, 0, event(GuiEvent.CLOSE, null));
    }

    @Nullable
    JPopupMenu contextMenu() {
        return contextMenu;
    }

    @Nullable
    Widget shownPage() {
        return shownPage;
    }

    void setFocused(PositionedWidget control) {
        focused = control;
    }

    void setPointer(Point at, int buttons) {
        pointer = at;
        buttonsDown = buttons;
    }

    @Nullable
    PositionedWidget controlAt(Component part) {
        for (PositionedWidget control : controls) {
            if (SwingUtilities.isDescendingFrom(part, control.outer())) {
                return control;
            }
        }
        return null;
    }

    void remove(PositionedWidget control) {
        if (!deleted) {
            controls.remove(control);
            windowFrame.canvas().remove(control.outer());
            windowFrame.canvas().repaint(control.outer().getBounds());
        }
        focused = focused == control ? null : focused;
        defaultButton = defaultButton == control ? null : defaultButton;
    }

    void disown(Widget widget) {
        others.remove(widget);
    }

    private boolean pressEnter() {
        PositionedWidget button = focused != null && focused.inner() instanceof JButton ? focused : defaultButton;
        if (button == null || !button.isEnabled() || (focused != null && focused.takesEnter())) {
            return false;
        }
        return button.click(Mouse.Button.LEFT, 1, null);
    }
}
