package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;

import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.plugin.gui.look.MenuItems;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Point;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A menu bar, a menu or an entry. */
final class SwingMenu implements MenuPeer {
    private static final int BAR_HEIGHT = 20;

    private final SwingWindow form;
    private final JComponent component;
    private final long handle;
    private String text = "";
    private boolean isDefault;

    private SwingMenu(SwingWindow form, JComponent component) {
        this.form = form;
        this.component = component;
        handle = component instanceof JMenu || component instanceof JPopupMenu ? HandleNumbers.next() : 0;
    }

    static SwingMenu popup(SwingWindow form) {
        return new SwingMenu(form, new JPopupMenu());
    }

    /** As in Windows, the bar takes its room from the client area. */
    static SwingMenu bar(SwingWindow form) {
        JMenuBar bar = new JMenuBar();
        bar.setPreferredSize(new Dimension(0, BAR_HEIGHT));
        form.windowFrame().root().setJMenuBar(bar);
        return new SwingMenu(form, bar);
    }

    @Override
    public long handle() {
        return handle;
    }

    @Override
    public MenuPeer add(MenuPeer.Kind kind, int id, String title, int position) {
        boolean onBar = component instanceof JMenuBar;
        JComponent made = switch (kind) {
            case MENU -> new JMenu();
            case SEPARATOR -> new JPopupMenu.Separator();
            case ITEM, RADIO_ITEM -> onBar ? new JMenuItem() : MenuItems.create(kind == MenuPeer.Kind.RADIO_ITEM);
        };
        SwingMenu entry = new SwingMenu(form, made);
        JComponent holder = holder();
        holder.add(made, position < 0 || position > holder.getComponentCount() ? -1 : position);
        holder.revalidate();
        entry.setText(title);
        if (kind != MenuPeer.Kind.MENU && made instanceof JMenuItem item) {
            item.addActionListener(event -> form.tell(WM_COMMAND, id, 0));
            if (onBar) {
                item.setMaximumSize(
                        new Dimension(item.getFontMetrics(item.getFont()).stringWidth(title) + 30, BAR_HEIGHT));
            }
        }
        form.windowFrame().root().validate();
        return entry;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String newText) {
        text = newText;
        if (component instanceof JMenuItem item) {
            MenuItems.setText(item, text);
        }
    }

    @Override
    public boolean has(MenuPeer.Mark mark) {
        return switch (mark) {
            case CHECKED -> component instanceof JMenuItem item && !(item instanceof JMenu) && item.isSelected();
            case DISABLED -> !component.isEnabled();
            case DEFAULT -> isDefault;
        };
    }

    @Override
    public void set(MenuPeer.Mark mark, boolean on) {
        if (component instanceof JMenuItem item) {
            switch (mark) {
                case CHECKED -> item.setSelected(on);
                case DISABLED -> item.setEnabled(!on);
                case DEFAULT -> {
                    isDefault = on;
                    MenuItems.setBold(item, on);
                }
            }
        }
    }

    @Override
    public void popUp(dev.tappet.api.desktop.@Nullable Point place) {
        Point at = place == null ? Ui.pointer() : new Point(Ui.fromDesktop(place.x()), Ui.fromDesktop(place.y()));
        JPanel canvas = form.windowFrame().canvas();
        SwingUtilities.convertPointFromScreen(at, canvas);
        if (holder() instanceof JPopupMenu popup && canvas.isShowing()) {
            popup.show(canvas, at.x, at.y);
        }
    }

    @Override
    public void destroy() {
        Container holder = component.getParent();
        if (holder != null) {
            holder.remove(component);
            holder.revalidate();
            holder.repaint();
        }
    }

    private JComponent holder() {
        return component instanceof JMenu menu ? menu.getPopupMenu() : component;
    }
}
