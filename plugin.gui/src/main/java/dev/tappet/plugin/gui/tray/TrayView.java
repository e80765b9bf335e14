package dev.tappet.plugin.gui.tray;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.plugin.gui.look.MenuItems;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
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
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.JDialog;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The icon in the system tray. Its menu is Swing's, since AWT's own looks thirty years old. */
final class TrayView {
    private static final int FLASH_MILLISECONDS = 750;
    private static final int SIZE = 32;
    private static final Map<String, String> SIGNS =
            Map.of("info", "information", "question", "question", "stop", "error", "warning", "warning");

    private final BufferedImage blank = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
    private final TrayIcon icon = new TrayIcon(blank);
    private final Timer flasher = new Timer(FLASH_MILLISECONDS, event -> flash());
    private volatile BufferedImage picture = blank;
    private @Nullable JDialog anchor;
    private String tip = "";

    TrayView(IntConsumer onClick) {
        icon.setImageAutoSize(true);
        icon.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                boolean primary = event.getButton() == MouseEvent.BUTTON1;
                int twice = primary ? Tray.PRIMARY_DOUBLE : Tray.SECONDARY_DOUBLE;
                onClick.accept(event.getClickCount() == 2 ? twice : primary ? Tray.PRIMARY_DOWN : Tray.SECONDARY_DOWN);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                onClick.accept(event.getButton() == MouseEvent.BUTTON1 ? Tray.PRIMARY_UP : Tray.SECONDARY_UP);
            }
        });
        try {
            SystemTray.getSystemTray().add(icon);
        } catch (AWTException e) {
            throw new RefusedException("the system tray did not take the icon: " + e.getMessage());
        }
    }

    static boolean isSupported() {
        return SystemTray.isSupported();
    }

    /** The file is a picture, or the name of a standard icon. */
    void update(ScriptContext context, String file, String toolTip, boolean flashing) {
        String sign = SIGNS.get(file.toLowerCase(Locale.ROOT));
        BufferedImage own = sign != null
                ? Ui.call(() -> Pictures.render(Pictures.sign(sign), SIZE))
                : file.equalsIgnoreCase("blank") ? blank : Pictures.read(context, file, SIZE);
        picture = own == null ? Pictures.plain(SIZE) : own;
        Ui.run(() -> {
            icon.setImage(picture);
            tip = toolTip;
            icon.setToolTip(tip);
            if (flashing) {
                flasher.start();
            } else {
                flasher.stop();
            }
        });
    }

    /** Opens the menu at the pointer, with an item that ends the script if {@code onExit} is given. */
    void open(List<TrayEntry> entries, Consumer<TrayEntry> onChoice, @Nullable Runnable onExit) {
        Ui.run(() -> {
            JPopupMenu menu = new JPopupMenu();
            fill(menu, entries, onChoice);
            if (onExit != null) {
                if (!entries.isEmpty()) {
                    menu.addSeparator();
                }
                menu.add("Exit").addActionListener(event -> onExit.run());
            }
            if (menu.getComponentCount() > 0) {
                show(menu);
            }
        });
    }

    void remove() {
        Ui.run(() -> {
            flasher.stop();
            dropAnchor();
            SystemTray.getSystemTray().remove(icon);
        });
    }

    /** A menu needs a window of its program to have the focus, or it never hears of a click elsewhere. */
    private void show(JPopupMenu menu) {
        dropAnchor();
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
        window.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowGainedFocus(WindowEvent event) {
                window.removeWindowFocusListener(this);
                menu.show(window, 0, 0);
            }
        });
        menu.addPropertyChangeListener("visible", event -> {
            if (!menu.isVisible() && Boolean.FALSE.equals(event.getNewValue())) {
                icon.setToolTip(tip);
                EventQueue.invokeLater(window::dispose);
            }
        });
        window.setVisible(true);
    }

    private void dropAnchor() {
        if (anchor != null) {
            anchor.dispose();
            anchor = null;
        }
    }

    private void flash() {
        icon.setImage(icon.getImage().equals(picture) ? blank : picture);
    }

    private static void fill(JPopupMenu menu, List<TrayEntry> entries, Consumer<TrayEntry> onChoice) {
        for (TrayEntry entry : entries) {
            if (entry.text.isEmpty()) {
                menu.addSeparator();
                continue;
            }
            JMenuItem item = entry.kind == TrayEntry.Kind.MENU
                    ? new JMenu()
                    : MenuItems.create(entry.kind == TrayEntry.Kind.RADIO);
            if (item instanceof JMenu submenu) {
                fill(submenu.getPopupMenu(), entry.entries, onChoice);
            } else {
                item.setSelected(entry.checked);
                item.addActionListener(event -> onChoice.accept(entry));
            }
            MenuItems.setText(item, entry.text);
            MenuItems.setBold(item, entry.isDefault);
            item.setEnabled(entry.enabled);
            menu.add(item);
        }
    }
}
