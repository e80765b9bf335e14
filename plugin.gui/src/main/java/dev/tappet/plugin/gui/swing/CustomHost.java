package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.BM_CLICK;
import static dev.tappet.plugin.gui.form.Messages.BM_SETIMAGE;
import static dev.tappet.plugin.gui.form.Messages.WM_CHAR;
import static dev.tappet.plugin.gui.form.Messages.WM_ENABLE;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYUP;
import static dev.tappet.plugin.gui.form.Messages.WM_KILLFOCUS;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSELEAVE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEWHEEL;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.WM_SETFOCUS;
import static dev.tappet.plugin.gui.form.Messages.WM_SETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Message;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.plugin.gui.api.CustomControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JWindow;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Shows a Swing component in another toolkit's control: it paints the component into pictures, and turns the control's
 * messages into events. The component lives in a window that is never shown.
 */
public final class CustomHost implements ControlPeer.Input {
    /** By this name a host also hears from the watcher of another version of this plugin. */
    private static final String ON_REPAINT = "tappet.onRepaint";

    private static final int IMAGE_ICON = 1;
    private static final int NOTCH = 120;
    private static final Map<Integer, Integer> MODIFIERS = Map.of(
            KeyEvent.VK_SHIFT, InputEvent.SHIFT_DOWN_MASK,
            KeyEvent.VK_CONTROL, InputEvent.CTRL_DOWN_MASK,
            KeyEvent.VK_ALT, InputEvent.ALT_DOWN_MASK);

    private final ScriptContext context;
    private final Target target;
    private final ControlPeer peer;
    private final CustomControl control;
    private final JWindow window;
    private final boolean takesAllKeys;
    private String caption = "";
    private @Nullable Component hovered;
    private @Nullable Component pressed;
    private Point pointer = new Point();
    private int held;
    private boolean paintIsDue;

    /** On the script's thread, as are the other public methods. */
    public CustomHost(ScriptContext context, Target target, ControlPeer peer, CustomControl control) {
        this.context = context;
        this.target = target;
        this.peer = peer;
        this.control = control;
        window = Ui.call(context.thread(), this::adopt);
        takesAllKeys = Ui.call(context.thread(), control::takesEnter);
        peer.takeOver(this);
        receive(WM_SIZE, 0, 0);
        use(dev.tappet.api.desktop.Point.ZERO, Function.identity());
    }

    /** Works on it while its window seems to be at a place on the desktop. */
    public <R> R use(dev.tappet.api.desktop.Point at, Function<CustomControl, R> action) {
        R result = Ui.call(context.thread(), () -> {
            window.setLocation(Ui.fromDesktop(at.x()), Ui.fromDesktop(at.y()));
            R done = action.apply(control);
            caption = control.caption();
            return done;
        });
        if (!caption.equals(target.text())) {
            target.setText(caption);
        }
        return result;
    }

    public boolean setPicture(@Nullable Bitmap picture) {
        return Ui.call(context.thread(), () -> control.setPicture(picture == null ? null : Pictures.imageOf(picture)));
    }

    @Override
    public void receive(int message, long wParam, long lParam) {
        switch (message) {
            case WM_SIZE -> {
                Area place = peer.place();
                EventQueue.invokeLater(() -> {
                    control.component().setSize(place.width(), place.height());
                    repaint();
                });
            }
            case WM_SETTEXT -> {
                String text = target.text();
                Ui.run(context.thread(), () -> control.setCaption(text));
            }
            case BM_CLICK -> Ui.run(context.thread(), control::press);
            case BM_SETIMAGE -> {
                SystemPictures system = context.findService(SystemPictures.class);
                setPicture(system == null ? null : system.read(lParam, wParam == IMAGE_ICON));
            }
            // It is awaited, so that a click is an event before whatever the user does next.
            default -> Ui.run(context.thread(), () -> deliver(message, (int) wParam, lParam));
        }
    }

    @Override
    public boolean takesAllKeys() {
        return takesAllKeys;
    }

    private JWindow adopt() {
        if (!RepaintManager.currentManager(null).getClass().getName().equals(Watcher.class.getName())) {
            RepaintManager.setCurrentManager(new Watcher());
        }
        JWindow holder = new JWindow();
        holder.getContentPane().setLayout(null);
        holder.getContentPane().add(control.component());
        holder.getRootPane().putClientProperty(ON_REPAINT, (Runnable) this::repaint);
        return holder;
    }

    private void deliver(int message, int wParam, long lParam) {
        JComponent component = control.component();
        KeyboardFocusManager keys = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        int modifier = MODIFIERS.getOrDefault(wParam, 0);
        held = switch (message) {
            case WM_KEYDOWN -> held | modifier;
            case WM_KEYUP -> held & ~modifier;
            case WM_KILLFOCUS -> 0;
            default -> held;
        };
        switch (message) {
            case WM_MOUSEWHEEL ->
                component.dispatchEvent(new MouseWheelEvent(
                        component,
                        MouseEvent.MOUSE_WHEEL,
                        System.currentTimeMillis(),
                        held,
                        pointer.x,
                        pointer.y,
                        0,
                        0,
                        0,
                        false,
                        MouseWheelEvent.WHEEL_UNIT_SCROLL,
                        3,
                        -(wParam >> 16) / NOTCH,
                        -(wParam >> 16) / (double) NOTCH));
            case WM_ENABLE -> component.setEnabled(wParam != 0);
            case WM_SETFOCUS, WM_KILLFOCUS ->
                keys.redispatchEvent(
                        component,
                        new FocusEvent(
                                component, message == WM_SETFOCUS ? FocusEvent.FOCUS_GAINED : FocusEvent.FOCUS_LOST));
            case WM_KEYDOWN, WM_KEYUP ->
                keys.redispatchEvent(
                        component,
                        key(
                                message == WM_KEYDOWN ? KeyEvent.KEY_PRESSED : KeyEvent.KEY_RELEASED,
                                KeyStrokes.keyCode(wParam),
                                KeyEvent.CHAR_UNDEFINED));
            case WM_CHAR ->
                keys.redispatchEvent(component, key(KeyEvent.KEY_TYPED, KeyEvent.VK_UNDEFINED, (char) wParam));
            case WM_MOUSELEAVE -> hover(null, new Point(-1, -1), 0);
            default ->
                deliverMouse(
                        message,
                        wParam,
                        new Point(
                                Message.point(lParam).x(), Message.point(lParam).y()));
        }
    }

    private void deliverMouse(int message, int flags, Point at) {
        int modifiers = (States.has(flags, 1) ? InputEvent.BUTTON1_DOWN_MASK : 0)
                | (States.has(flags, 2) ? InputEvent.BUTTON3_DOWN_MASK : 0)
                | (States.has(flags, 4) ? InputEvent.SHIFT_DOWN_MASK : 0)
                | (States.has(flags, 8) ? InputEvent.CTRL_DOWN_MASK : 0);
        pointer = at;
        hover(SwingUtilities.getDeepestComponentAt(control.component(), at.x, at.y), at, modifiers);
        int button = message >= WM_RBUTTONDOWN ? MouseEvent.BUTTON3 : MouseEvent.BUTTON1;
        if (message == WM_MOUSEMOVE) {
            mouse(
                    pressed == null ? hovered : pressed,
                    pressed == null ? MouseEvent.MOUSE_MOVED : MouseEvent.MOUSE_DRAGGED,
                    at,
                    modifiers,
                    0);
        } else if (message == WM_LBUTTONUP || message == WM_RBUTTONUP) {
            mouse(pressed, MouseEvent.MOUSE_RELEASED, at, modifiers, button);
            mouse(Objects.equals(pressed, hovered) ? pressed : null, MouseEvent.MOUSE_CLICKED, at, modifiers, button);
            pressed = null;
        } else {
            pressed = hovered;
            mouse(pressed, MouseEvent.MOUSE_PRESSED, at, modifiers, button);
        }
    }

    private void hover(@Nullable Component now, Point at, int modifiers) {
        if (!Objects.equals(now, hovered)) {
            mouse(hovered, MouseEvent.MOUSE_EXITED, at, modifiers, 0);
            hovered = now;
            mouse(hovered, MouseEvent.MOUSE_ENTERED, at, modifiers, 0);
        }
    }

    private void mouse(@Nullable Component receiver, int id, Point at, int modifiers, int button) {
        if (receiver != null) {
            Point in = SwingUtilities.convertPoint(control.component(), at, receiver);
            receiver.dispatchEvent(new MouseEvent(
                    receiver,
                    id,
                    System.currentTimeMillis(),
                    modifiers,
                    in.x,
                    in.y,
                    0,
                    0,
                    button == 0 ? 0 : 1,
                    false,
                    button));
        }
    }

    private KeyEvent key(int id, int code, char typed) {
        return new KeyEvent(control.component(), id, System.currentTimeMillis(), held, code, typed);
    }

    private void repaint() {
        if (!paintIsDue) {
            paintIsDue = true;
            EventQueue.invokeLater(this::paint);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a picture to be shown.
    private void paint() {
        JComponent component = control.component();
        layOut(component);
        paintIsDue = false;
        if (component.getWidth() > 0 && component.getHeight() > 0) {
            BufferedImage image =
                    new BufferedImage(component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_ARGB);
            Graphics2D g = image.createGraphics();
            component.paint(g);
            g.dispose();
            Bitmap picture = new Bitmap(
                    image.getWidth(),
                    image.getHeight(),
                    ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
            context.thread().submit(() -> peer.setPicture(picture));
        }
    }

    /** Swing lays out only what is on a screen. */
    private static void layOut(Component part) {
        part.doLayout();
        if (part instanceof Container holder) {
            Arrays.stream(holder.getComponents()).forEach(CustomHost::layOut);
        }
    }

    /** Swing itself ignores a component that asks to be painted while it is on no screen. */
    private static final class Watcher extends RepaintManager {
        @Override
        public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
            JRootPane root = SwingUtilities.getRootPane(component);
            if (root != null && root.getClientProperty(ON_REPAINT) instanceof Runnable repaint) {
                EventQueue.invokeLater(repaint);
            } else {
                super.addDirtyRegion(component, x, y, width, height);
            }
        }
    }
}
