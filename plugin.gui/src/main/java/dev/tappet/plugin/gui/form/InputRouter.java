package dev.tappet.plugin.gui.form;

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

    private final List<Form> forms;
    private final IdleCaret caret = new IdleCaret();
    private boolean swallowsTyping;

    InputRouter(List<Form> forms) {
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
        Form form = formOf(source);
        if (form == null) {
            return;
        }
        PositionedWidget control = form.controlAt(source);
        if (event.getID() == FocusEvent.FOCUS_GAINED || event.getID() == MouseEvent.MOUSE_PRESSED) {
            caret.wake(source);
        }
        if (event instanceof MouseEvent mouse) {
            route(mouse, form, control);
        } else if (event.getID() == FocusEvent.FOCUS_GAINED && control != null) {
            form.setFocused(control);
        }
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getID() == KeyEvent.KEY_TYPED) {
            return swallowsTyping;
        }
        swallowsTyping = false;
        Component source = event.getComponent();
        Form form = formOf(source instanceof RootPaneContainer top ? top.getContentPane() : source);
        if (form == null || MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
            return false;
        }
        caret.wake(source);
        boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
        if (form.controlAt(source) == null) {
            form.send(
                    pressed ? WindowMessages.KEY_DOWN : WindowMessages.KEY_UP,
                    Keys.virtualKey(event.getKeyCode()),
                    0,
                    null);
        }
        KeyStroke key = KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx() & ~BUTTONS);
        Form top = form;
        for (Form asked = form;
                pressed && asked != null;
                asked = asked.windowFrame().isChild() ? asked.windowFrame().parent() : null) {
            top = asked;
            if (asked.press(key)) {
                swallowsTyping = true;
                return true;
            }
        }
        if (pressed && key.equals(KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0))) {
            top.escape();
        }
        return false;
    }

    private @Nullable Form formOf(@Nullable Component part) {
        for (Component at = part;
                at != null && !(at instanceof Window || at instanceof JPopupMenu);
                at = at.getParent()) {
            for (Form form : forms) {
                if (form.windowFrame().canvas() == at) {
                    return form;
                }
            }
        }
        return null;
    }

    private static void route(MouseEvent event, Form form, @Nullable PositionedWidget control) {
        Point at = SwingUtilities.convertPoint(
                event.getComponent(), event.getPoint(), form.windowFrame().canvas());
        form.setPointer(at, event.getModifiersEx() & BUTTONS);
        form.dragging().follow(event);
        long onScreen = WindowMessages.words(Ui.toDesktop(event.getXOnScreen()), Ui.toDesktop(event.getYOnScreen()));
        boolean left = event.getButton() == MouseEvent.BUTTON1;
        boolean right = event.getButton() == MouseEvent.BUTTON3;
        // Only what no control takes reaches the window as a message.
        Reporter reporter = (message, id) -> form.send(
                control == null ? message : Message.NONE,
                keys(event),
                WindowMessages.words(at.x, at.y),
                form.event(id, null));
        if (event instanceof MouseWheelEvent wheel) {
            form.send(
                    WindowMessages.MOUSE_WHEEL,
                    WindowMessages.words(keys(event), -NOTCH * wheel.getWheelRotation()),
                    onScreen,
                    null);
        } else if (event.getID() == MouseEvent.MOUSE_MOVED || event.getID() == MouseEvent.MOUSE_DRAGGED) {
            reporter.report(WindowMessages.MOUSE_MOVE, GuiEvent.MOUSE_MOVE);
        } else if (event.getID() == MouseEvent.MOUSE_PRESSED && left) {
            reporter.report(
                    event.getClickCount() % 2 == 0 ? WindowMessages.LEFT_DOUBLE : WindowMessages.LEFT_DOWN,
                    GuiEvent.PRIMARY_DOWN);
            if (control == null ? form.windowFrame().isDraggedByItsBackground() : control.dragsWindow()) {
                form.dragging().begin();
            }
        } else if (event.getID() == MouseEvent.MOUSE_PRESSED && right) {
            reporter.report(WindowMessages.RIGHT_DOWN, GuiEvent.SECONDARY_DOWN);
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED && left) {
            reporter.report(WindowMessages.LEFT_UP, GuiEvent.PRIMARY_UP);
        } else if (event.getID() == MouseEvent.MOUSE_RELEASED && right) {
            reporter.report(WindowMessages.RIGHT_UP, GuiEvent.SECONDARY_UP);
            form.send(WindowMessages.CONTEXT_MENU, control == null ? form.handle() : control.handle(), onScreen, null);
            JPopupMenu menu =
                    control != null && control.contextMenu() != null ? control.contextMenu() : form.contextMenu();
            if (menu != null && !(event.getComponent() instanceof JTextComponent)) {
                menu.show(form.windowFrame().canvas(), at.x, at.y);
            }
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
        void report(int message, int event);
    }
}
