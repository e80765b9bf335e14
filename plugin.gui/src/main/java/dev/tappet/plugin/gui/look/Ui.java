package dev.tappet.plugin.gui.look;

import dev.tappet.api.thread.ScriptThread;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.PointerInfo;
import java.awt.RenderingHints;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** The way onto Swing's thread, and small conversions for what is shown there. */
public final class Ui {
    private Ui() {}

    /** Works on Swing's thread. The script answers calls meanwhile, so the work may ask it something. */
    public static <T> T call(ScriptThread script, Supplier<T> work) {
        return call(work, script::join);
    }

    /** For work that asks no script anything. */
    public static <T> T call(Supplier<T> work) {
        return call(work, CompletableFuture::join);
    }

    private static <T> T call(Supplier<T> work, Function<CompletableFuture<T>, T> wait) {
        if (EventQueue.isDispatchThread()) {
            return work.get();
        }
        try {
            return wait.apply(CompletableFuture.supplyAsync(work, EventQueue::invokeLater));
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public static void run(ScriptThread script, Runnable work) {
        Ui.<Boolean>call(script, () -> {
            work.run();
            return true;
        });
    }

    /** For work that asks no script anything. */
    public static void run(Runnable work) {
        Ui.<Boolean>call(() -> {
            work.run();
            return true;
        });
    }

    /** Text that Swing's own components will not take for HTML: an invisible character goes before the tag. */
    public static String literal(String text) {
        return text.regionMatches(true, 0, "<html", 0, 5) ? "\u200C" + text : text;
    }

    /** The colour {@code 0xRRGGBB}, or {@code null} for the negative numbers that mean none. */
    public static @Nullable Color colour(int rgb) {
        return rgb == -1 || rgb == -2 ? null : new Color(rgb);
    }

    /** How many of the desktop's pixels make one of Swing's. */
    public static double scale() {
        return GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getDefaultScreenDevice()
                .getDefaultConfiguration()
                .getDefaultTransform()
                .getScaleX();
    }

    public static int toDesktop(int coordinate) {
        return (int) Math.round(coordinate * scale());
    }

    public static int fromDesktop(int coordinate) {
        return (int) Math.round(coordinate / scale());
    }

    /** Puts a window at a place on the desktop. A coordinate of -1 centres it. */
    public static void place(Window window, int x, int y) {
        Point centre = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
        window.setLocation(
                x == -1 ? Math.max(0, centre.x - window.getWidth() / 2) : fromDesktop(x),
                y == -1 ? Math.max(0, centre.y - window.getHeight() / 2) : fromDesktop(y));
    }

    /** Where the pointer is, in Swing's coordinates. */
    public static Point pointer() {
        PointerInfo info = MouseInfo.getPointerInfo();
        return info == null ? new Point() : info.getLocation();
    }

    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return g;
    }

    /** A listener for presses of any mouse button. */
    public static MouseListener onPress(Consumer<MouseEvent> action) {
        return new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                action.accept(event);
            }
        };
    }

    /** Makes a key do something while {@code component} has the focus, or a part of it has. */
    public static void bind(JComponent component, String key, Runnable action) {
        component.registerKeyboardAction(
                event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }
}
