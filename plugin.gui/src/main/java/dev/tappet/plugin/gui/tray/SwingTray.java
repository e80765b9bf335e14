package dev.tappet.plugin.gui.tray;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.TrayService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.SwingMenu;
import dev.tappet.plugin.gui.swing.SwingThreadProxy;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.awt.AWTException;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.SystemTray;
import java.awt.TrayIcon;
import java.awt.Window;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import javax.swing.JDialog;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The icon in a desktop's tray. Its menu is Swing's, since AWT's own looks thirty years old. */
@SuppressWarnings("FutureReturnValueIgnored") // Swing does not wait for the script.
final class SwingTray implements TrayService, TrayService.TrayPeer {
    private static final int FLASH_MILLISECONDS = 750;
    private static final int SIZE = 32;
    private static final Map<String, String> SIGNS =
            Map.of("info", "information", "question", "question", "stop", "error", "warning", "warning");

    private final ScriptThread script;
    private final SwingMenu menu;
    private final TrayIcon icon = new TrayIcon(new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB));
    private final Timer flasher = new Timer(FLASH_MILLISECONDS, event -> flash());
    private final AtomicBoolean hovering = new AtomicBoolean();
    private List<BufferedImage> pictures = List.of();
    private @Nullable JDialog anchor;
    private String tip = "";

    /** On Swing's thread. */
    SwingTray(SwingToolkit toolkit) {
        script = toolkit.context().thread();
        menu = new SwingMenu(toolkit);
        icon.setImageAutoSize(true);
    }

    static boolean isSupported() {
        return SystemTray.isSupported();
    }

    /** A paused script runs nothing that is posted to it, but it answers calls. */
    @Override
    public TrayPeer open(ScriptContext context, Listener listener) {
        IntConsumer tell = event -> script.submit(() -> {
            hovering.set(false);
            listener.pointed(event);
            return true;
        });
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                boolean primary = event.getButton() == MouseEvent.BUTTON1;
                int twice = primary ? Tray.PRIMARY_DOUBLE : Tray.SECONDARY_DOUBLE;
                tell.accept(event.getClickCount() == 2 ? twice : primary ? Tray.PRIMARY_DOWN : Tray.SECONDARY_DOWN);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                tell.accept(event.getButton() == MouseEvent.BUTTON1 ? Tray.PRIMARY_UP : Tray.SECONDARY_UP);
            }

            @Override
            public void mouseMoved(MouseEvent event) {
                if (hovering.compareAndSet(false, true)) {
                    tell.accept(Tray.MOUSE_OVER);
                }
            }
        };
        icon.addMouseListener(mouse);
        icon.addMouseMotionListener(mouse);
        menu.onChoice(id -> script.submit(() -> {
            listener.chosen(id);
            return true;
        }));
        return this;
    }

    @Override
    public int iconSize() {
        return SIZE;
    }

    @Override
    public @Nullable Bitmap standardIcon(String name) {
        String sign = SIGNS.get(name);
        return sign == null
                ? null
                : Ui.call(script, () -> Pictures.bitmapOf(Pictures.render(Pictures.sign(sign), SIZE)));
    }

    @Override
    public MenuPeer menu() {
        return SwingThreadProxy.menu(menu, script);
    }

    @Override
    public void popUp() {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Ui.run(script, () -> showMenu(closed));
        script.await(closed, -1);
    }

    @Override
    public void show(List<Bitmap> shown, String newTip) {
        Ui.run(script, () -> {
            pictures = shown.stream().map(Pictures::imageOf).toList();
            icon.setImage(pictures.get(0));
            tip = newTip;
            icon.setToolTip(anchor == null ? tip : null);
            if (pictures.size() > 1) {
                flasher.start();
            } else {
                flasher.stop();
            }
            try {
                if (!List.of(SystemTray.getSystemTray().getTrayIcons()).contains(icon)) {
                    SystemTray.getSystemTray().add(icon);
                }
            } catch (AWTException e) {
                throw new RefusedException("the system tray did not take the icon: " + e.getMessage());
            }
        });
    }

    @Override
    public void hide() {
        Ui.run(script, () -> {
            flasher.stop();
            Optional.ofNullable(anchor).ifPresent(Window::dispose);
            SystemTray.getSystemTray().remove(icon);
        });
    }

    @Override
    public void announce(String title, String text, int flags, int seconds) {
        throw new UnsupportedOperationException("a tip has a window of its own, which needs no tray");
    }

    @Override
    public void destroy() {
        menu().destroy();
    }

    /** A menu needs a window of its program to have the focus, or it never hears of a click elsewhere. */
    private void showMenu(CompletableFuture<Boolean> closed) {
        JDialog window = new JDialog((Dialog) null, "Tray menu") {
            @Override
            protected void processComponentEvent(ComponentEvent event) {
                // Swing would close the menu when the window manager's word on this window's place comes late.
            }
        };
        // The tool tip would appear over the menu.
        icon.setToolTip(null);
        anchor = window;
        window.setUndecorated(true);
        window.setType(Window.Type.UTILITY);
        window.setAlwaysOnTop(true);
        window.setBounds(new Rectangle(Ui.pointer(), new Dimension(1, 1)));
        Timer giveUp = new Timer(FLASH_MILLISECONDS * 4, event -> window.dispose());
        giveUp.setRepeats(false);
        giveUp.start();
        WindowAdapter watcher = new WindowAdapter() {
            @Override
            public void windowGainedFocus(WindowEvent event) {
                window.removeWindowFocusListener(this);
                giveUp.stop();
                // The choice is told just after the menu has gone.
                menu.popUpOn(window, () -> EventQueue.invokeLater(window::dispose));
            }

            @Override
            public void windowClosed(WindowEvent event) {
                anchor = null;
                icon.setToolTip(tip);
                closed.complete(true);
            }
        };
        window.addWindowFocusListener(watcher);
        window.addWindowListener(watcher);
        window.setVisible(true);
    }

    private void flash() {
        icon.setImage(pictures.get((pictures.indexOf(icon.getImage()) + 1) % pictures.size()));
    }
}
