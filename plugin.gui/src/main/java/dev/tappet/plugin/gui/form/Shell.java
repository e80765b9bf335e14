package dev.tappet.plugin.gui.form;

import com.sun.jna.Native;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.RootPaneContainer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/**
 * The frame around a {@link Form}, or for a child window a pane inside its parent. Places on the desktop are in its
 * pixels, and sizes in the script's units, which differ on a scaled display.
 */
public final class Shell {
    /** The arguments of {@code GUICreate}. */
    public record Plan(
            String title,
            Area place,
            int style,
            int exStyle,
            @Nullable Form parent) {}

    public static final int POPUP = 0x8000_0000;
    public static final int CAPTION = 0x00C0_0000;
    public static final int BORDER = 0x0080_0000;
    public static final int TOPMOST = 0x8;
    public static final int TOOL_WINDOW = 0x80;
    public static final int NO_ACTIVATE = 0x0800_0000;

    private static final int DEFAULT_STYLE = 0x80CA_0000;
    private static final int CHILD = 0x4000_0000;
    private static final int CLIP_SIBLINGS = 0x0400_0000;
    private static final int SIZE_BOX = 0x0004_0000;
    private static final int MDI_CHILD = 0x40;
    private static final int WINDOW_EDGE = 0x100;
    private static final int CONTROL_PARENT = 0x1_0000;
    private static final int DEFAULT_SIZE = 400;
    private static final int LARGEST_SIZE = 16_384;
    private static final int SETTLING_MILLISECONDS = 500;

    private final Form form;
    private final @Nullable Form parent;
    private final @Nullable Window window;
    private final JRootPane root;
    private final JPanel canvas = new Canvas();
    private final long handle;
    private volatile long systemHandle;
    private volatile String title;
    private volatile boolean activated;
    private int style;
    private int exStyle;
    private Dimension size;
    private Point location = new Point();
    private int state = Frame.NORMAL;
    private boolean shown;
    private boolean settled;
    private @Nullable Dimension frameSize;
    private @Nullable Point grip;

    Shell(Form form, Plan plan) {
        this.form = form;
        parent = plan.parent;
        title = plan.title;
        style = (plan.style == -1 ? DEFAULT_STYLE : plan.style) | CLIP_SIBLINGS;
        exStyle = plan.exStyle == -1 ? 0 : plan.exStyle;
        size = new Dimension(side(plan.place.width()), side(plan.place.height()));
        if (parent != null && (style & (CHILD | POPUP)) == CHILD) {
            window = null;
            root = new JRootPane();
            root.setContentPane(canvas);
            root.setVisible(false);
            root.setBounds(new Rectangle(new Point(Math.max(0, plan.place.x()), Math.max(0, plan.place.y())), size));
            parent.shell().canvas.add(root, 0);
            systemHandle = form.gui().stage().newHandle();
            settled = true;
        } else {
            Window top =
                    parent == null ? new JFrame() : new JDialog(parent.shell().top());
            window = top;
            root = ((RootPaneContainer) top).getRootPane();
            root.setContentPane(canvas);
            prepare(top);
            realize(top);
            Area origin = parent != null && States.has(exStyle, MDI_CHILD)
                    ? parent.shell().client()
                    : null;
            Ui.place(
                    top,
                    origin == null ? plan.place.x() : origin.x() + Ui.toDesktop(plan.place.x()),
                    origin == null ? plan.place.y() : origin.y() + Ui.toDesktop(plan.place.y()));
            location = top.getLocation();
        }
        handle = systemHandle;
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

    /** The top-level window that it is, or is in. */
    public Window top() {
        return window != null ? window : SwingUtilities.getWindowAncestor(root);
    }

    public boolean isActivated() {
        return activated;
    }

    public ScriptArray styles() {
        return ScriptArray.of(style, isDecorated() ? exStyle | WINDOW_EDGE : exStyle);
    }

    public void setStyles(int newStyle, int newExStyle) {
        boolean wasDecorated = isDecorated();
        style = newStyle == -1 ? style : newStyle;
        exStyle = newExStyle == -1 ? exStyle : newExStyle;
        if (window == null) {
            return;
        }
        if (wasDecorated != isDecorated()) {
            // AWT can change the decoration only of a window that the system does not have yet.
            boolean visible = window.isVisible();
            window.dispose();
            settled = false;
            frameSize = null;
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
        shown = true;
        if (window == null) {
            root.setVisible(true);
            return false;
        }
        if (appears) {
            activated = false;
            window.setAutoRequestFocus(activate);
            window.setVisible(true);
            Timer timer = new Timer(SETTLING_MILLISECONDS, event -> settle());
            timer.setRepeats(false);
            timer.start();
        } else if (activate) {
            window.toFront();
        }
        return appears && activate && window.isFocusableWindow();
    }

    public void hide() {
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

    public Area client() {
        Point corner = SwingUtilities.convertPoint(canvas, 0, 0, top());
        corner.translate(top().getX(), top().getY());
        int bar = root.getJMenuBar() == null ? 0 : root.getJMenuBar().getPreferredSize().height;
        return new Area(Ui.toDesktop(corner.x), Ui.toDesktop(corner.y), size.width, size.height - bar);
    }

    /** The size of its client area together with its menu bar. */
    Dimension size() {
        return size;
    }

    String title() {
        return title;
    }

    long systemHandle() {
        return systemHandle;
    }

    @Nullable
    Form parent() {
        return parent;
    }

    boolean isChild() {
        return window == null;
    }

    Component outer() {
        return window != null ? window : root;
    }

    boolean isVisible() {
        return outer().isVisible();
    }

    boolean isDraggedByItsBackground() {
        return !isDecorated() && States.has(exStyle, CONTROL_PARENT);
    }

    Area frame() {
        if (window == null) {
            return client();
        }
        Dimension outside = settled ? window.getSize() : wantedFrame(window);
        return new Area(Ui.toDesktop(window.getX()), Ui.toDesktop(window.getY()), outside.width, outside.height);
    }

    void setFrame(Area frame) {
        Area before = frame();
        Dimension outside = new Dimension(side(frame.width()), side(frame.height()));
        if (window == null) {
            boolean stays = frame.origin().equals(before.origin());
            root.setBounds(new Rectangle(stays ? root.getLocation() : new Point(frame.x(), frame.y()), outside));
        } else {
            window.setBounds(new Rectangle(new Point(Ui.fromDesktop(frame.x()), Ui.fromDesktop(frame.y())), outside));
        }
        if (outside.width != before.width() || outside.height != before.height()) {
            frameSize = outside;
            takeSize(
                    new Dimension(
                            size.width + outside.width - before.width(),
                            size.height + outside.height - before.height()),
                    false);
        }
        outer().validate();
    }

    void noteActivated() {
        settle();
        activated = true;
    }

    void noteState(int newState) {
        state = newState;
    }

    void beginDrag() {
        grip = Ui.pointer();
        grip.translate(-top().getX(), -top().getY());
    }

    void drag(MouseEvent event) {
        if (event.getID() != MouseEvent.MOUSE_DRAGGED) {
            grip = null;
        } else if (grip != null) {
            top().setLocation(event.getXOnScreen() - grip.x, event.getYOnScreen() - grip.y);
        }
    }

    void dispose() {
        if (window != null) {
            window.dispose();
        } else {
            root.setVisible(false);
            root.getParent().remove(root);
        }
    }

    private static int side(int given) {
        return given < 0 ? DEFAULT_SIZE : Math.max(1, Math.min(given, LARGEST_SIZE));
    }

    private boolean isDecorated() {
        return (style & CAPTION) == CAPTION || (style & (POPUP | CHILD)) == 0;
    }

    private void prepare(Window top) {
        setTitle(title);
        top.setType(States.has(exStyle, TOOL_WINDOW) ? Window.Type.UTILITY : Window.Type.NORMAL);
        top.setFocusableWindowState(!States.has(exStyle, NO_ACTIVATE));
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
                moved(top);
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
        root.setPreferredSize(size);
        top.pack();
        systemHandle = Native.getWindowID(top);
    }

    private void applyStyles(Window top) {
        if (top instanceof Frame frame) {
            frame.setResizable(States.has(style, SIZE_BOX));
        } else if (top instanceof Dialog dialog) {
            dialog.setResizable(States.has(style, SIZE_BOX));
        }
        top.setAlwaysOnTop(States.has(exStyle, TOPMOST));
    }

    private void moved(Window top) {
        Point now = top.getLocation();
        for (Form other : form.gui().forms()) {
            Shell child = other.shell();
            if (child.parent == form && child.window != null && States.has(child.exStyle, MDI_CHILD)) {
                child.window.setLocation(
                        child.window.getX() + now.x - location.x, child.window.getY() + now.y - location.y);
            }
        }
        location = now;
        if (shown) {
            form.send(Wm.MOVE, 0, Wm.words(client().x(), client().y()), null);
        }
    }

    private Dimension wantedFrame(Window top) {
        Insets borders = top.getInsets();
        return frameSize != null
                ? frameSize
                : new Dimension(size.width + borders.left + borders.right, size.height + borders.top + borders.bottom);
    }

    /** AWT only guesses a frame's borders until it is on the screen. So sizes count from then, and are put right. */
    private void settle() {
        if (!settled && window != null && window.isDisplayable()) {
            if (state == Frame.NORMAL && !window.getSize().equals(wantedFrame(window))) {
                window.setSize(wantedFrame(window));
            }
            window.invalidate();
            window.validate();
            settled = true;
            takeSize(root.getSize(), false);
            form.appeared();
        }
    }

    private void takeSize(Dimension now, boolean byUser) {
        if (now.equals(size) || now.width <= 0 || now.height <= 0) {
            return;
        }
        size = now;
        if (shown) {
            form.controls().forEach(control -> control.dock(now));
            form.send(
                    Wm.SIZE,
                    state == Frame.MAXIMIZED_BOTH ? 2 : 0,
                    Wm.words(client().width(), client().height()),
                    byUser ? form.event(GuiEvent.RESIZED, null) : null);
        } else {
            // Until a window has been shown, its controls stay where they were put.
            form.controls().forEach(control -> control.setPlace(control.place()));
        }
    }

    /** The client area. */
    private final class Canvas extends JPanel {
        Canvas() {
            super(null);
            setBackground(new Color(Theme.FACE));
            enableEvents(
                    AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
        }

        @Override
        public boolean isOptimizedDrawingEnabled() {
            // Controls overlap.
            return false;
        }

        @Override
        public void doLayout() {
            if (settled) {
                takeSize(root.getSize(), activated && state == Frame.NORMAL && States.has(style, SIZE_BOX));
            }
        }

        @Override
        protected void paintBorder(Graphics g) {
            if (!isDecorated() && States.has(style, CAPTION | SIZE_BOX)) {
                g.setColor(Color.GRAY);
                g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
            }
        }
    }
}
