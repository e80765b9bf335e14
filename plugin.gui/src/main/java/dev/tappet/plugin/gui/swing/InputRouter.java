package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.WM_MBUTTONDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.IDCANCEL;
import static dev.tappet.plugin.gui.form.Messages.WM_CHAR;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_CONTEXTMENU;
import static dev.tappet.plugin.gui.form.Messages.WM_GETDLGCODE;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYUP;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONDBLCLK;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEWHEEL;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONDBLCLK;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.WM_SETCURSOR;
import static dev.tappet.plugin.gui.form.Messages.WM_XBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_XBUTTONUP;
import static dev.tappet.plugin.gui.form.ScrollMessages.WM_MOUSEHWHEEL;

import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Sees the mouse, the keys and the focus for all of a script's windows, whichever control they are aimed at. */
final class InputRouter implements AWTEventListener, KeyEventDispatcher {
    private static final int BUTTONS = InputEvent.BUTTON1_DOWN_MASK | InputEvent.BUTTON3_DOWN_MASK;
    private static final int NOTCH = 120;
    /** On X11, the two before it are the wheel's tilt. */
    private static final int FIRST_EXTRA_BUTTON = 6;

    private final List<SwingWindow> forms;
    private final IdleCaret caret = new IdleCaret();
    private boolean swallowsTyping;

    InputRouter(List<SwingWindow> forms) {
        this.forms = forms;
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        this,
                        AWTEvent.MOUSE_EVENT_MASK
                                | AWTEvent.MOUSE_MOTION_EVENT_MASK
                                | AWTEvent.MOUSE_WHEEL_EVENT_MASK
                                | AWTEvent.FOCUS_EVENT_MASK);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }

    void close() {
        caret.stop();
        Toolkit.getDefaultToolkit().removeAWTEventListener(this);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (!(event.getSource() instanceof Component source)) {
            return;
        }
        SwingWindow form = formOf(source);
        if (form == null) {
            return;
        }
        Widget control = form.controlAt(source);
        if (event.getID() == FocusEvent.FOCUS_GAINED || event.getID() == MouseEvent.MOUSE_PRESSED) {
            caret.wake(source);
        }
        if (event instanceof MouseEvent mouse) {
            route(mouse, form, form.carrying().takes(mouse) ? null : control);
        } else if (event.getID() == FocusEvent.FOCUS_GAINED && control != null) {
            form.setFocused(control);
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Component source = event.getComponent();
        SwingWindow form = formOf(source instanceof RootPaneContainer top ? top.getContentPane() : source);
        if (event.getID() == KeyEvent.KEY_TYPED) {
            if (form != null && !swallowsTyping) {
                tell(
                        form,
                        form.controlAt(source),
                        new Message(WM_CHAR, event.getKeyChar() == '\n' ? '\r' : event.getKeyChar(), 0));
            }
            return swallowsTyping;
        }
        swallowsTyping = false;
        if (form == null || MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
            return false;
        }
        caret.wake(source);
        boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
        Widget receiver = form.controlAt(source);
        if (pressed && receiver != null) {
            // Windows asks a control first whether it wants a key, and scripts' procedures watch for keys there.
            tell(form, receiver, new Message(WM_GETDLGCODE, KeyStrokes.virtualKey(event.getKeyCode()), 0));
        }
        tell(
                form,
                form.controlAt(source),
                new Message(pressed ? WM_KEYDOWN : WM_KEYUP, KeyStrokes.virtualKey(event.getKeyCode()), 0));
        KeyStroke key = KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx() & ~BUTTONS);
        SwingWindow top = form;
        for (SwingWindow asked = form;
                pressed && asked != null;
                asked = asked.windowFrame().isChild() ? asked.windowFrame().parent() : null) {
            top = asked;
            if (asked.keys().press(key)) {
                swallowsTyping = true;
                return true;
            }
        }
        if (pressed && key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0))) {
            top.tell(WM_COMMAND, IDCANCEL, 0);
        }
        return false;
    }

    private @Nullable SwingWindow formOf(@Nullable Component part) {
        for (Component at = part;
                at != null && !(at instanceof Window || at instanceof JPopupMenu);
                at = at.getParent()) {
            for (SwingWindow form : forms) {
                if (form.windowFrame().canvas() == at) {
                    return form;
                }
            }
        }
        return null;
    }

    private static void route(MouseEvent event, SwingWindow form, @Nullable Widget control) {
        Point at = SwingUtilities.convertPoint(
                event.getComponent(), event.getPoint(), form.windowFrame().canvas());
        form.setButtonsDown(event.getModifiersEx() & BUTTONS);
        form.dragging().follow(event);
        long onScreen = Message.words(Ui.toDesktop(event.getXOnScreen()), Ui.toDesktop(event.getYOnScreen()));
        boolean left = event.getButton() == MouseEvent.BUTTON1;
        boolean right = event.getButton() == MouseEvent.BUTTON3;
        Point corner = control == null ? new Point() : control.rectangle().getLocation();
        Reporter reporter = (message, what) -> {
            tell(form, control, new Message(message, keys(event), Message.words(at.x - corner.x, at.y - corner.y)));
            form.listener().happened(what, new dev.tappet.api.desktop.Point(at.x, at.y));
        };
        if (event.getID() == MouseEvent.MOUSE_PRESSED
                && !form.windowFrame().top().isActive()) {
            form.tell(
                    WM_MOUSEACTIVATE,
                    form.handle(),
                    Message.words(Dragging.HT_CLIENT, right ? WM_RBUTTONDOWN : WM_LBUTTONDOWN));
        }
        if (event instanceof MouseWheelEvent wheel) {
            // Java tells of a wheel that is tilted as of one that is turned with Shift.
            boolean sideways = wheel.isShiftDown() && form.listener().hears(WM_MOUSEHWHEEL);
            form.tell(
                    sideways ? WM_MOUSEHWHEEL : WM_MOUSEWHEEL,
                    Message.words(keys(event), (sideways ? NOTCH : -NOTCH) * wheel.getWheelRotation()),
                    onScreen);
        } else if (event.getID() == MouseEvent.MOUSE_MOVED || event.getID() == MouseEvent.MOUSE_DRAGGED) {
            form.tell(
                    WM_SETCURSOR,
                    control == null ? form.handle() : control.handle(),
                    Message.words(Dragging.HT_CLIENT, WM_MOUSEMOVE));
            reporter.report(WM_MOUSEMOVE, WindowListener.Happening.MOUSE_MOVE);
        } else if (event.getID() == MouseEvent.MOUSE_PRESSED && left) {
            reporter.report(
                    event.getClickCount() % 2 == 0 ? WM_LBUTTONDBLCLK : WM_LBUTTONDOWN,
                    WindowListener.Happening.PRIMARY_DOWN);
            if (control == null ? form.windowFrame().isDraggedByItsBackground() : control.dragsWindow()) {
                form.dragging().begin(Dragging.HT_CAPTION);
            } else if (control == null || !control.isEnabled() || control.letsClicksThrough()) {
                form.dragging().askAt(onScreen);
            }
        } else if (event.getButton() >= FIRST_EXTRA_BUTTON && event.getID() != MouseEvent.MOUSE_CLICKED) {
            int message = event.getID() == MouseEvent.MOUSE_PRESSED ? WM_XBUTTONDOWN : WM_XBUTTONUP;
            tell(
                    form,
                    control,
                    new Message(
                            message,
                            Message.words(keys(event), event.getButton() % 2 + 1),
                            Message.words(at.x - corner.x, at.y - corner.y)));
        } else if (event.getButton() == MouseEvent.BUTTON2 && event.getID() != MouseEvent.MOUSE_CLICKED) {
            int message = event.getID() == MouseEvent.MOUSE_PRESSED ? WM_MBUTTONDOWN : WM_MBUTTONUP;
            tell(form, control, new Message(message, keys(event), Message.words(at.x - corner.x, at.y - corner.y)));
        } else if (event.getID() == MouseEvent.MOUSE_PRESSED && right) {
            reporter.report(
                    event.getClickCount() % 2 == 0 ? WM_RBUTTONDBLCLK : WM_RBUTTONDOWN,
                    WindowListener.Happening.SECONDARY_DOWN);
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED && left) {
            reporter.report(WM_LBUTTONUP, WindowListener.Happening.PRIMARY_UP);
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED && right) {
            reporter.report(WM_RBUTTONUP, WindowListener.Happening.SECONDARY_UP);
            // A text field has a menu of its own.
            if (!(event.getComponent() instanceof JTextComponent)) {
                form.tell(WM_CONTEXTMENU, control == null ? form.handle() : control.handle(), onScreen);
            }
        }
    }

    /** Only what no control takes reaches the window. */
    private static void tell(SwingWindow form, @Nullable Widget control, Message message) {
        if (control == null) {
            form.listener().queue(message);
        } else {
            form.listener().queueFor(control.handle(), message);
        }
    }

    /** The {@code MK_} flags. */
    private static int keys(MouseEvent event) {
        return (States.has(event.getModifiersEx(), InputEvent.BUTTON1_DOWN_MASK) ? 1 : 0)
                | (States.has(event.getModifiersEx(), InputEvent.BUTTON3_DOWN_MASK) ? 2 : 0)
                | (event.isShiftDown() ? 4 : 0)
                | (event.isControlDown() ? 8 : 0);
    }

    private interface Reporter {
        void report(int message, WindowListener.Happening what);
    }
}
