package dev.tappet.plugin.gui.swing;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.GuiToolkit;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.EventQueue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

        /** Whether the script's thread may send a message itself, which is many times faster. */
        default boolean answersOnAnyThread(int message) {
            return false;
        }
    }

    private final ScriptContext context;
    private final SharedDisplay display;
    private final Caller caller;
    private final List<SwingWindow> windows = new CopyOnWriteArrayList<>();
    private final Map<Long, Receiver> receivers = new ConcurrentHashMap<>();
    private final Map<Long, ImageList> imageLists = new ConcurrentHashMap<>();
    private @Nullable InputRouter router;

    public SwingToolkit(ScriptContext context, SharedDisplay display, Caller caller) {
        this.context = context;
        this.display = display;
        this.caller = caller;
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
        }
    }

    @Override
    public boolean repaint(long handle) {
        Receiver receiver = receivers.get(handle);
        if (receiver instanceof Widget widget) {
            widget.outer().repaint();
        } else if (receiver instanceof SwingWindow window) {
            window.windowFrame().root().repaint();
        }
        return receiver != null;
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

    /** What a message's parameter names: a list, or its handle. */
    public @Nullable ImageList imageListIn(Object parameter) {
        return parameter instanceof ImageList list ? list : imageLists.get(Values.toLong(parameter));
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
                : send(handle, message, wParam, lParam);
    }

    public boolean inUse() {
        return !imageLists.isEmpty();
    }

    /** On the script's thread. */
    public void close() {
        InputRouter listening = router;
        if (listening != null) {
            Ui.run(context.thread(), () -> {
                windows.forEach(SwingWindow::destroy);
                listening.close();
            });
        }
    }

    ScriptContext context() {
        return context;
    }

    SharedDisplay display() {
        return display;
    }

    Caller caller() {
        return caller;
    }

    List<SwingWindow> windows() {
        return windows;
    }
}
