package dev.tappet.plugin.gui.widget;

import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.MenuItems;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A menu, an entry, a separator, or the root of a context menu. */
public final class MenuWidget extends Widget {
    private static final int BAR_HEIGHT = 20;

    private final JComponent component;
    private final long handle;
    private final List<MenuWidget> entries = new ArrayList<>();
    private final @Nullable MenuWidget parent;
    private Runnable detach = () -> {};
    private String text = "";
    private boolean isDefault;

    private MenuWidget(Form form, @Nullable MenuWidget parent, JComponent component) {
        super(form);
        this.parent = parent;
        this.component = component;
        handle = holder() == null ? 0 : HandleNumbers.next();
        form.own(this);
    }

    /** A context menu that no click opens. */
    public static MenuWidget detached(Form form) {
        return new MenuWidget(form, null, new JPopupMenu());
    }

    /** The context menu of a control, or else of the window. */
    public static MenuWidget context(Form form, @Nullable PositionedWidget control) {
        JPopupMenu popup = new JPopupMenu();
        MenuWidget menu = new MenuWidget(form, null, popup);
        Consumer<@Nullable JPopupMenu> attach = control == null ? form::setContextMenu : control::setContextMenu;
        attach.accept(popup);
        menu.detach = () -> attach.accept(null);
        return menu;
    }

    /** Adds to a menu, or with no parent to the menu bar. A position of -1 is the end. */
    public static MenuWidget add(
            Form form, @Nullable MenuWidget parent, JComponent component, String text, int position) {
        MenuWidget entry = new MenuWidget(form, parent, component);
        Container holder = parent == null ? bar(form) : Objects.requireNonNull(parent.holder());
        holder.add(component, position < 0 || position > holder.getComponentCount() ? -1 : position);
        holder.revalidate();
        entry.setText(text);
        if (parent != null) {
            parent.entries.add(entry);
        } else if (!(component instanceof JMenu)) {
            component.setMaximumSize(
                    new Dimension(component.getFontMetrics(component.getFont()).stringWidth(text) + 30, BAR_HEIGHT));
        }
        if (component instanceof JMenuItem item && !(item instanceof JMenu)) {
            item.addActionListener(event -> entry.chosen(item));
        }
        form.windowFrame().root().validate();
        return entry;
    }

    /** What its entries go into, if it can have any. */
    public @Nullable JPopupMenu holder() {
        return component instanceof JMenu menu
                ? menu.getPopupMenu()
                : component instanceof JPopupMenu popup ? popup : null;
    }

    /** Opens it at a place on the desktop, or for -1 at the pointer. */
    public void openAt(int x, int y) {
        JPopupMenu popup = holder();
        Point at = x == -1 || y == -1 ? Ui.pointer() : new Point(Ui.fromDesktop(x), Ui.fromDesktop(y));
        SwingUtilities.convertPointFromScreen(at, form.windowFrame().canvas());
        if (popup != null && form.windowFrame().canvas().isShowing()) {
            popup.show(form.windowFrame().canvas(), at.x, at.y);
        }
    }

    @Override
    public long handle() {
        return handle;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return advanced ? text : state();
    }

    @Override
    public boolean setData(Widget.Data data) {
        setText(data.text());
        return true;
    }

    @Override
    public int state() {
        return States.mark(component instanceof JMenuItem item && !(item instanceof JMenu) && item.isSelected())
                | (component.isEnabled() ? States.ENABLE : States.DISABLE)
                | (isDefault ? States.DEFAULT : 0);
    }

    @Override
    public boolean setState(int state) {
        if (!(component instanceof JMenuItem item)) {
            return false;
        }
        item.setEnabled(States.switched(state, States.ENABLE, States.DISABLE, item.isEnabled()));
        if (!(item instanceof JMenu)) {
            item.setSelected(States.switched(state, States.CHECKED, States.UNCHECKED, item.isSelected()));
            isDefault = States.has(state, States.DEFAULT);
            MenuItems.setBold(item, isDefault);
        }
        return true;
    }

    @Override
    protected void remove() {
        List.copyOf(entries).forEach(Widget::delete);
        detach.run();
        if (parent != null) {
            parent.entries.remove(this);
        }
        Container holder = component.getParent();
        if (holder != null) {
            holder.remove(component);
            holder.revalidate();
            holder.repaint();
        }
    }

    private void setText(String newText) {
        text = newText;
        if (component instanceof JMenuItem item) {
            MenuItems.setText(item, text);
        }
    }

    private void chosen(JMenuItem item) {
        if (item instanceof JRadioButtonMenuItem) {
            Component[] all = item.getParent().getComponents();
            int index = List.of(all).indexOf(item);
            for (int step : new int[] {-1, 1}) {
                for (int i = index + step;
                        i >= 0 && i < all.length && all[i] instanceof JRadioButtonMenuItem other;
                        i += step) {
                    other.setSelected(false);
                }
            }
            item.setSelected(true);
        }
        fire();
    }

    /** As in Windows, the bar takes its room from the client area. */
    private static JMenuBar bar(Form form) {
        JRootPane root = form.windowFrame().root();
        if (root.getJMenuBar() == null) {
            JMenuBar bar = new JMenuBar();
            bar.setPreferredSize(new Dimension(0, BAR_HEIGHT));
            root.setJMenuBar(bar);
        }
        return root.getJMenuBar();
    }
}
