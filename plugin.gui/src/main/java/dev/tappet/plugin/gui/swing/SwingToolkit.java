package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.WM_HOTKEY;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_INITMENUPOPUP;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MBUTTONDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MBUTTONUP;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MENUCOMMAND;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MENUSELECT;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_NCACTIVATE;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_TIMER;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_USER;
import static dev.tappet.plugin.gui.form.Messages.WM_ACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.WM_ACTIVATEAPP;
import static dev.tappet.plugin.gui.form.Messages.WM_CHAR;
import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_CONTEXTMENU;
import static dev.tappet.plugin.gui.form.Messages.WM_COPYDATA;
import static dev.tappet.plugin.gui.form.Messages.WM_DRAWITEM;
import static dev.tappet.plugin.gui.form.Messages.WM_DROPFILES;
import static dev.tappet.plugin.gui.form.Messages.WM_ENTERSIZEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_ERASEBKGND;
import static dev.tappet.plugin.gui.form.Messages.WM_EXITSIZEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_GETMINMAXINFO;
import static dev.tappet.plugin.gui.form.Messages.WM_HSCROLL;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_KEYUP;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONDBLCLK;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_LBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.WM_MEASUREITEM;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEACTIVATE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEMOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOUSEWHEEL;
import static dev.tappet.plugin.gui.form.Messages.WM_MOVE;
import static dev.tappet.plugin.gui.form.Messages.WM_MOVING;
import static dev.tappet.plugin.gui.form.Messages.WM_NCHITTEST;
import static dev.tappet.plugin.gui.form.Messages.WM_NOTIFY;
import static dev.tappet.plugin.gui.form.Messages.WM_PAINT;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONDBLCLK;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_RBUTTONUP;
import static dev.tappet.plugin.gui.form.Messages.WM_SETCURSOR;
import static dev.tappet.plugin.gui.form.Messages.WM_SHOWWINDOW;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZING;
import static dev.tappet.plugin.gui.form.Messages.WM_SYSCOMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;
import static dev.tappet.plugin.gui.form.Messages.WM_WINDOWPOSCHANGED;
import static dev.tappet.plugin.gui.form.Messages.WM_WINDOWPOSCHANGING;
import static dev.tappet.plugin.gui.form.Messages.WM_XBUTTONDOWN;
import static dev.tappet.plugin.gui.form.Messages.WM_XBUTTONUP;
import static dev.tappet.plugin.gui.form.ScrollMessages.WM_MOUSEHWHEEL;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** One script's Swing windows. It loads nothing of AWT until the first of them. */
public final class SwingToolkit implements GuiToolkit {
    /** Runs work on Swing's thread, so that the script hears of the messages that this causes. */
    public interface Caller {
        <T> T call(Supplier<T> work);
    }

    /** What a handle stands for. */
    public interface Receiver {
        String className();

        long send(int message, Object wParam, Object lParam);

        /** The control that it is, or is a part of. */
        default @Nullable Widget widget() {
            return null;
        }

        /** Whether the script's thread may send a message itself, which is many times faster. */
        default boolean answersOnAnyThread(int message) {
            return false;
        }
    }

    private static final Set<Integer> SENT = Set.of(
            WM_ACTIVATE,
            WM_NCACTIVATE,
            WM_COMMAND,
            WM_SYSCOMMAND,
            WM_NOTIFY,
            WM_CONTEXTMENU,
            WM_INITMENUPOPUP,
            WM_MENUCOMMAND,
            WM_MENUSELECT,
            WM_DROPFILES,
            WM_GETMINMAXINFO,
            WM_MOVE,
            WM_SIZE,
            WM_PAINT,
            WM_TIMER,
            WM_HOTKEY,
            WM_HSCROLL,
            WM_VSCROLL,
            WM_KEYDOWN,
            WM_KEYUP,
            WM_CHAR,
            WM_MOUSEWHEEL,
            WM_MOUSEHWHEEL,
            WM_MOUSEMOVE,
            WM_LBUTTONDOWN,
            WM_LBUTTONUP,
            WM_LBUTTONDBLCLK,
            WM_RBUTTONDOWN,
            WM_RBUTTONUP,
            WM_MBUTTONDOWN,
            WM_MBUTTONUP,
            WM_RBUTTONDBLCLK,
            WM_XBUTTONDOWN,
            WM_XBUTTONUP,
            WM_SETCURSOR,
            WM_MOUSEACTIVATE,
            WM_ACTIVATEAPP,
            WM_SHOWWINDOW,
            WM_CLOSE,
            WM_ERASEBKGND,
            WM_DRAWITEM,
            WM_MEASUREITEM,
            WM_COPYDATA,
            WM_NCHITTEST,
            WM_SIZING,
            WM_MOVING,
            WM_WINDOWPOSCHANGING,
            WM_WINDOWPOSCHANGED,
            WM_ENTERSIZEMOVE,
            WM_EXITSIZEMOVE);

    private final ScriptContext context;
    private final SharedDisplay display;
    private final Caller caller;
    private final List<SwingWindow> windows = new CopyOnWriteArrayList<>();
    private final Map<Long, Receiver> receivers = new ConcurrentHashMap<>();
    private final Map<Long, ImageList> imageLists = new ConcurrentHashMap<>();
    private final Map<Long, SwingMenu> menus = new ConcurrentHashMap<>();
    private @Nullable InputRouter router;
    private @Nullable Devices devices;

    public SwingToolkit(ScriptContext context, SharedDisplay display, Caller caller) {
        this.context = context;
        this.display = display;
        this.caller = caller;
    }

    /** Whether a window can get a message that the script has not sent. From {@code WM_USER} on, all are the script's own. */
    public static boolean canSend(int message) {
        return message >= WM_USER || SENT.contains(message);
    }

    @Override
    public void require() {
        display.require(context);
    }

    @Override
    public <T> T call(Supplier<T> work) {
        return Ui.call(context.thread(), work);
    }

    @Override
    public WindowPeer open(WindowPeer.Plan plan, WindowListener listener) {
        SwingWindow window = new SwingWindow(this, plan, listener);
        windows.add(window);
        receivers.put(window.handle(), window);
        if (router == null) {
            router = new InputRouter(windows);
        }
        return window;
    }

    @Override
    public String classOf(long handle) {
        Receiver receiver = receivers.get(handle);
        return receiver == null ? "" : receiver.className();
    }

    @Override
    public long send(long handle, int message, Object wParam, Object lParam) {
        Receiver receiver = receivers.get(handle);
        if (receiver == null) {
            return 0;
        }
        return receiver.answersOnAnyThread(message) || EventQueue.isDispatchThread()
                ? receiver.send(message, wParam, lParam)
                : caller.call(() -> receiver.send(message, wParam, lParam));
    }

    @Override
    public boolean post(long handle, int message, long wParam, long lParam) {
        boolean exists = receivers.containsKey(handle);
        send(handle, message, wParam, lParam);
        return exists;
    }

    @Override
    public int idOf(long handle) {
        return receivers.get(handle) instanceof Widget widget ? widget.id() : 0;
    }

    @Override
    public long focused() {
        return windows.stream()
                .filter(window -> window.windowFrame().top().isActive())
                .flatMap(window -> Stream.ofNullable(window.focused()))
                .sorted(Comparator.comparing(widget -> !widget.focusTarget().hasFocus()))
                .mapToLong(Widget::handle)
                .findFirst()
                .orElse(0);
    }

    @Override
    public void focus(long handle) {
        if (receivers.get(handle) instanceof Widget widget) {
            widget.focus();
        } else if (receivers.get(handle) instanceof SwingWindow window) {
            window.setFocused(null);
            window.windowFrame().canvas().requestFocusInWindow();
        }
    }

    @Override
    public boolean repaint(long handle) {
        Receiver receiver = receivers.get(handle);
        if (receiver instanceof Widget widget) {
            widget.redraw();
        } else if (receiver instanceof SwingWindow window) {
            window.windowFrame().root().repaint();
        }
        return receiver != null;
    }

    @Override
    public long createToolTips(long owner, int style) {
        ToolTips tips = new ToolTips(this, style);
        expose(tips.handle(), tips);
        return tips.handle();
    }

    @Override
    public ImageListPeer createImageList(int width, int height) {
        ImageList list = new ImageList(width, height, imageLists::remove);
        imageLists.put(list.handle(), list);
        return list;
    }

    @Override
    public @Nullable ImageList findImageList(long handle) {
        return imageLists.get(handle);
    }

    /** On Swing's thread: returns the handle of a new list whose one picture is a part of a component. */
    public long pictureList(JComponent component, Rectangle part) {
        ImageList list = (ImageList) createImageList(Math.max(1, part.width), Math.max(1, part.height));
        list.add(component, part);
        return list.handle();
    }

    /** What a message's parameter names: a list, or its handle. */
    public @Nullable ImageList imageListIn(Object parameter) {
        return parameter instanceof ImageList list ? list : imageLists.get(Values.toLong(parameter));
    }

    /** The control with a handle, or of which that names a part. */
    public @Nullable Widget widgetOf(long handle) {
        Receiver receiver = receivers.get(handle);
        return receiver == null ? null : receiver.widget();
    }

    /** By their handles. */
    public Map<Long, SwingMenu> menus() {
        return menus;
    }

    public void expose(long handle, Receiver receiver) {
        receivers.put(handle, receiver);
    }

    public void withdraw(long handle) {
        receivers.remove(handle);
    }

    /** On the script's thread: sends what may name a picture by its handle. */
    public long sendWithPictures(long handle, int message, Object wParam, Object lParam) {
        return receivers.get(handle) instanceof Widget widget && PictureMessages.isFor(widget, message)
                ? PictureMessages.send(context, widget, message, wParam, lParam)
                : send(
                        handle,
                        message,
                        wParam,
                        PictureMessages.held(context, classOf(handle), message, wParam, lParam));
    }

    public boolean inUse() {
        return !imageLists.isEmpty() || !menus.isEmpty();
    }

    /** On the script's thread. */
    public void close() {
        receivers.values().stream()
                .filter(ToolTips.class::isInstance)
                .forEach(tips -> Ui.run(context.thread(), () -> tips.send(WM_CLOSE, 0, 0)));
        InputRouter listening = router;
        if (listening != null) {
            Ui.run(context.thread(), () -> {
                windows.forEach(SwingWindow::destroy);
                listening.close();
            });
        }
    }

    public ScriptContext context() {
        return context;
    }

    SharedDisplay display() {
        return display;
    }

    /** Call it before the script has a function for a message. */
    public void useDevices(Devices lender) {
        devices = lender;
    }

    Devices devices() {
        return Objects.requireNonNull(devices);
    }

    public Caller caller() {
        return caller;
    }

    List<SwingWindow> windows() {
        return windows;
    }
}
