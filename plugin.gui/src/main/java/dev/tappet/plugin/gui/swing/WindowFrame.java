package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_SHOWWINDOW;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;
import static dev.tappet.plugin.gui.form.Styles.WS_CAPTION;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_CONTROLPARENT;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_MDICHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_NOACTIVATE;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_TOOLWINDOW;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_TOPMOST;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_WINDOWEDGE;
import static dev.tappet.plugin.gui.form.Styles.WS_POPUP;
import static dev.tappet.plugin.gui.form.Styles.WS_SIZEBOX;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Set;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The frame around a {@link SwingWindow}, or for a child window a pane inside its parent: its styles and its state. */
public final class WindowFrame {

    private static final int SETTLING_MILLISECONDS = 500;
    private static final Set<Integer> MINIMIZING = Set.of(2, 6, 7);
    private static final Set<Integer> RESTORING = Set.of(1, 4, 9);
    private static final Set<Integer> INACTIVE = Set.of(4, 7, 8);
    private static final int MAXIMIZE = 3;
    private static final int TITLE_BAR = 19;

    private final SwingWindow form;
    private final @Nullable SwingWindow parent;
    private final @Nullable Window window;
    private final JRootPane root;
    private final ClientArea canvas = new ClientArea(this);
    private final Geometry geometry;
    private final WindowBars bars;
    private final long handle;
    private volatile long systemHandle;
    private volatile String title;
    private volatile boolean activated;
    private int style;
    private int exStyle;

    private int state = Frame.NORMAL;

    WindowFrame(SwingWindow form, WindowPeer.Plan plan) {
        this.form = form;
        parent = form.toolkit().windows().stream()
                .filter(other -> other.handle() == plan.parent())
                .findFirst()
                .orElse(null);
        title = plan.title();
        style = plan.style();
        exStyle = plan.exStyle();

        if (parent != null && (style & (WS_CHILD | WS_POPUP)) == WS_CHILD) {
            window = null;
            geometry = new Geometry(form, this, null, plan.place());
            root = new JRootPane();
            root.setContentPane(canvas);
            root.setVisible(false);
            root.setBounds(new Rectangle(
                    new Point(
                            Math.max(0, plan.place().x()),
                            Math.max(0, plan.place().y())),
                    geometry.size()));
            parent.windowFrame().canvas.add(root, 0);
            systemHandle = HandleNumbers.next();

        } else {
            Window top = parent == null
                    ? new JFrame()
                    : new JDialog(parent.windowFrame().top());
            window = top;
            geometry = new Geometry(form, this, top, clientOf(plan.place()));
            root = ((RootPaneContainer) top).getRootPane();
            root.setContentPane(canvas);
            prepare(top);
            realize(top);
            geometry.place(
                    top,
                    plan.place(),
                    parent != null && followsParent()
                            ? parent.windowFrame().geometry.client()
                            : null);
        }
        handle = systemHandle;
        bars = new WindowBars(form, root, style);
    }

    public long handle() {
        return handle;
    }

    public JRootPane root() {
        return root;
    }

    public JPanel canvas() {
        return canvas;
    }

    public WindowBars bars() {
        return bars;
    }

    public ClientArea client() {
        return canvas;
    }

    /** AWT gives a shape only to a window with no decoration. */
    public boolean canBeShaped() {
        return window != null && !isDecorated();
    }

    boolean hasPlainBorder() {
        return !isDecorated() && States.has(style, WS_CAPTION | WS_SIZEBOX);
    }

    void laidOut() {
        // Its first layout comes while it is being made.
        if (bars != null) {
            bars.place(SwingUtilities.convertRectangle(canvas, new Rectangle(canvas.getSize()), root));
        }
        geometry.resized(activated && state == Frame.NORMAL && States.has(style, WS_SIZEBOX));
    }

    public Geometry geometry() {
        return geometry;
    }

    /** The top-level window that it is, or is in. */
    public Window top() {
        return window != null ? window : SwingUtilities.getWindowAncestor(root);
    }

    public boolean isActivated() {
        return activated;
    }

    int style() {
        return style;
    }

    int exStyle() {
        return isDecorated() ? exStyle | WS_EX_WINDOWEDGE : exStyle;
    }

    /** Does what an {@code @SW_} macro says, and returns whether the window is about to become active. */
    boolean obey(int command) {
        if (command == 0) {
            hide();
            return false;
        } else if (MINIMIZING.contains(command)) {
            setState(state | Frame.ICONIFIED);
        } else if (command == MAXIMIZE) {
            setState(Frame.MAXIMIZED_BOTH);
        } else if (RESTORING.contains(command)) {
            setState(States.has(state, Frame.ICONIFIED) ? state & ~Frame.ICONIFIED : Frame.NORMAL);
        }
        return show(!INACTIVE.contains(command) && !MINIMIZING.contains(command));
    }

    public void setStyles(int newStyle, int newExStyle) {
        boolean wasDecorated = isDecorated();
        style = newStyle;
        exStyle = newExStyle;
        if (bars.follow(style)) {
            geometry.tellSize();
        }
        if (window == null) {
            return;
        }
        if (wasDecorated != isDecorated()) {
            // AWT can change the decoration only of a window that the system does not have yet.
            boolean visible = window.isVisible();
            window.dispose();
            geometry.unsettle();
            realize(window);
            if (visible) {
                show(true);
            }
        }
        applyStyles(window);
    }

    public void setIcon(Image icon) {
        if (window != null) {
            window.setIconImage(icon);
        }
    }

    /** Returns whether it is now to become the active window. */
    public boolean show(boolean activate) {
        boolean appears = !isVisible();
        geometry.noteShown();
        if (appears) {
            form.tell(WM_SHOWWINDOW, 1, 0);
        }
        if (window == null) {
            root.setVisible(true);
            return false;
        }
        if (appears) {
            activated = false;
            window.setAutoRequestFocus(activate);
            window.setVisible(true);
            Timer timer = new Timer(SETTLING_MILLISECONDS, event -> geometry.settle());
            timer.setRepeats(false);
            timer.start();
        } else if (activate) {
            window.toFront();
        }
        return appears && activate && window.isFocusableWindow();
    }

    public void hide() {
        if (isVisible()) {
            form.tell(WM_SHOWWINDOW, 0, 0);
        }
        outer().setVisible(false);
    }

    public void setEnabled(boolean enabled) {
        outer().setEnabled(enabled);
    }

    /** One of the states of a {@link Frame}. */
    public void setState(int newState) {
        if (window instanceof Frame frame) {
            state = newState;
            if (newState == Frame.MAXIMIZED_BOTH) {
                frame.setResizable(true);
            }
            frame.setExtendedState(newState);
        }
    }

    public int state() {
        return state;
    }

    public void setTitle(String newTitle) {
        title = newTitle;
        if (window instanceof Frame frame) {
            frame.setTitle(title);
        } else if (window instanceof Dialog dialog) {
            dialog.setTitle(title);
        }
    }

    String title() {
        return title;
    }

    long systemHandle() {
        return systemHandle;
    }

    public @Nullable SwingWindow parent() {
        return parent;
    }

    boolean isChild() {
        return window == null;
    }

    boolean followsParent() {
        return window != null && States.has(exStyle, WS_EX_MDICHILD);
    }

    Component outer() {
        return window != null ? window : root;
    }

    boolean isVisible() {
        return outer().isVisible();
    }

    boolean isDraggedByItsBackground() {
        return !isDecorated() && States.has(exStyle, WS_EX_CONTROLPARENT);
    }

    void noteActivated() {
        geometry.settle();
        activated = true;
    }

    void noteState(int newState) {
        state = newState;
    }

    void dispose() {
        if (window != null) {
            window.dispose();
        } else {
            root.setVisible(false);
            root.getParent().remove(root);
        }
    }

    /** AutoIt makes room for the frame that the styles name, but Windows gives every such window a title bar. */
    private Area clientOf(Area wanted) {
        if (!isDecorated() || (style & WS_CAPTION) == WS_CAPTION) {
            return wanted;
        }
        int unplanned = States.has(style, WS_CAPTION & ~WS_BORDER)
                ? 0
                : States.has(style, WS_SIZEBOX) ? 2 : States.has(style, WS_BORDER) ? 4 : 6;
        return new Area(wanted.x(), wanted.y(), wanted.width() - unplanned, wanted.height() - unplanned - TITLE_BAR);
    }

    private boolean isDecorated() {
        return (style & WS_CAPTION) == WS_CAPTION || (style & (WS_POPUP | WS_CHILD)) == 0;
    }

    private void prepare(Window top) {
        setTitle(title);
        top.setType(States.has(exStyle, WS_EX_TOOLWINDOW) ? Window.Type.UTILITY : Window.Type.NORMAL);
        top.setFocusableWindowState(!States.has(exStyle, WS_EX_NOACTIVATE));
        top.setFocusTraversalPolicy(new TabOrder(form));
        top.setIconImage(Pictures.plain(32));
        if (top instanceof JFrame frame) {
            frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        } else if (top instanceof JDialog dialog) {
            dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        }
        FrameWatcher watcher = new FrameWatcher(form);
        top.addWindowListener(watcher);
        top.addWindowStateListener(watcher);
        top.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentMoved(ComponentEvent event) {
                geometry.moved(top);
            }
        });
    }

    private void realize(Window top) {
        if (top instanceof Frame frame) {
            frame.setUndecorated(!isDecorated());
        } else if (top instanceof Dialog dialog) {
            dialog.setUndecorated(!isDecorated());
        }
        applyStyles(top);
        root.setPreferredSize(geometry.size());
        top.pack();
        systemHandle = form.toolkit()
                .display()
                .platform()
                .map(platform -> platform.windowHandles().applyAsLong(top))
                .orElseGet(HandleNumbers::next);
    }

    private void applyStyles(Window top) {
        if (top instanceof Frame frame) {
            frame.setResizable(States.has(style, WS_SIZEBOX));
        } else if (top instanceof Dialog dialog) {
            dialog.setResizable(States.has(style, WS_SIZEBOX));
        }
        top.setAlwaysOnTop(States.has(exStyle, WS_EX_TOPMOST));
    }
}
