package dev.tappet.plugin.browser.view;

import com.google.gson.Gson;
import dev.tappet.plugin.browser.engine.Resources;
import dev.tappet.plugin.browser.engine.Screen;
import dev.tappet.plugin.browser.engine.Screen.Pointer;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** Passes a control's mouse and keys to its page, and does what a headless browser cannot: cursors, lists and the clipboard. */
@SuppressWarnings("FutureReturnValueIgnored") // Swing never waits for the browser.
final class PageInput extends MouseAdapter implements KeyListener {
    private static final Gson GSON = new Gson();
    private static final String HELPERS = Resources.text("view.js");
    private static final int PIXELS_A_NOTCH = 100;
    /** A page that is busy, or on its way to another, holds up the next input for no longer. */
    private static final int PATIENCE_MILLISECONDS = 1000;

    private static final Spot NOWHERE = new Spot("", List.of(), 0, 0, 0, 0);

    private final Screen screen;
    private final JComponent canvas;
    private final Consumer<String> opener;
    private CompletableFuture<?> queue = CompletableFuture.completedFuture("");
    private int moves;

    /** What is under the pointer. Only a drop-down list has options. */
    record Spot(String cursor, List<String> options, int selected, int left, int bottom, int width) {}

    PageInput(Screen screen, JComponent canvas, Consumer<String> opener) {
        this.opener = opener;
        this.screen = screen;
        this.canvas = canvas;
        canvas.setFocusable(true);
        canvas.setFocusTraversalKeysEnabled(false);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        canvas.addKeyListener(this);
    }

    /** Runs a step on Swing's thread, once the browser has taken those before it. */
    void enqueue(Supplier<CompletableFuture<?>> step) {
        queue = queue.handle((done, refused) -> "")
                .thenComposeAsync(
                        done -> step.get().orTimeout(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS),
                        EventQueue::invokeLater);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        int move = ++moves;
        enqueue(() -> {
            if (move != moves) {
                return CompletableFuture.completedFuture("overtaken");
            }
            spotAt(event).thenAcceptAsync(this::showCursor, EventQueue::invokeLater);
            return screen.move(pointer(event));
        });
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (canvas.isEnabled() && event.getButton() <= MouseEvent.BUTTON3) {
            canvas.requestFocusInWindow();
            enqueue(() -> screen.move(new Pointer(event.getX(), event.getY(), 0, modifiers(event))));
            enqueue(() -> spotAt(event)
                    .completeOnTimeout(NOWHERE, PATIENCE_MILLISECONDS / 2, TimeUnit.MILLISECONDS)
                    .thenComposeAsync(
                            spot -> spot.options().isEmpty() || !canvas.isShowing() ? button(event, true) : offer(spot),
                            EventQueue::invokeLater));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (canvas.isEnabled() && event.getButton() <= MouseEvent.BUTTON3) {
            enqueue(() -> screen.move(pointer(event)));
            enqueue(() -> button(event, false).thenRun(() -> help("opened").thenAccept(this::open)));
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        int pixels = (int) (event.getPreciseWheelRotation() * PIXELS_A_NOTCH);
        boolean sideways = event.isShiftDown();
        enqueue(() -> screen.scroll(pointer(event), sideways ? pixels : 0, sideways ? 0 : pixels));
    }

    @Override
    public void keyPressed(KeyEvent event) {
        int shortcut = modifiers(event) == Screen.CONTROL ? event.getKeyCode() : 0;
        if (shortcut == KeyEvent.VK_V) {
            enqueue(() -> help("paste", clipboardText()));
            return;
        } else if (shortcut == KeyEvent.VK_C || shortcut == KeyEvent.VK_X) {
            enqueue(() -> help("selection").thenAccept(this::copy));
        }
        press(event, true);
    }

    @Override
    public void keyReleased(KeyEvent event) {
        press(event, false);
    }

    @Override
    public void keyTyped(KeyEvent event) {
        if (!Character.isISOControl(event.getKeyChar()) && !Keys.isShortcut(event)) {
            Screen.Key key = Keys.typing(event.getKeyChar());
            enqueue(() -> screen.key(key, true, 0));
            enqueue(() -> screen.key(key, false, 0));
        }
    }

    private void press(KeyEvent event, boolean down) {
        Screen.Key key = Keys.pressed(event);
        if (key != null) {
            enqueue(() -> screen.key(key, down, modifiers(event)));
        }
    }

    private CompletableFuture<Object> button(MouseEvent event, boolean down) {
        return screen.button(pointer(event), event.getButton() - 1, down, Math.max(event.getClickCount(), 1))
                .thenApply(done -> "");
    }

    private CompletableFuture<Object> offer(Spot list) {
        DropDown.show(canvas, list, index -> enqueue(() -> help("choose", index)));
        return CompletableFuture.completedFuture("");
    }

    private CompletableFuture<Spot> spotAt(MouseEvent event) {
        return help("spot", event.getX(), event.getY())
                .thenApply(json -> GSON.fromJson(json, Spot.class))
                .exceptionally(betweenPages -> NOWHERE);
    }

    private CompletableFuture<String> help(String helper, Object... arguments) {
        return screen.ask(HELPERS + "." + helper + "(..." + GSON.toJson(arguments) + ")");
    }

    private void showCursor(Spot spot) {
        canvas.setCursor(Cursor.getPredefinedCursor(
                switch (spot.cursor()) {
                    case "pointer" -> Cursor.HAND_CURSOR;
                    case "text" -> Cursor.TEXT_CURSOR;
                    case "wait", "progress" -> Cursor.WAIT_CURSOR;
                    case "move", "grab" -> Cursor.MOVE_CURSOR;
                    case "crosshair" -> Cursor.CROSSHAIR_CURSOR;
                    default -> Cursor.DEFAULT_CURSOR;
                }));
    }

    private void open(String address) {
        if (address.matches("(?s)https?:.*")) {
            opener.accept(address);
        }
    }

    private void copy(String text) {
        if (!text.isEmpty()) {
            canvas.getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        }
    }

    private String clipboardText() {
        try {
            return (String) canvas.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException e) {
            return "";
        }
    }

    /** A drag may leave the control, and Firefox refuses a place outside its page. */
    private Pointer pointer(MouseEvent event) {
        int held = event.getModifiersEx();
        return new Pointer(
                Math.max(Math.min(event.getX(), canvas.getWidth() - 1), 0),
                Math.max(Math.min(event.getY(), canvas.getHeight() - 1), 0),
                ((held & InputEvent.BUTTON1_DOWN_MASK) == 0 ? 0 : 1)
                        | ((held & InputEvent.BUTTON3_DOWN_MASK) == 0 ? 0 : 2),
                modifiers(event));
    }

    private static int modifiers(InputEvent event) {
        return (event.isAltDown() ? Screen.ALT : 0)
                | (event.isControlDown() ? Screen.CONTROL : 0)
                | (event.isMetaDown() ? Screen.META : 0)
                | (event.isShiftDown() ? Screen.SHIFT : 0);
    }
}
