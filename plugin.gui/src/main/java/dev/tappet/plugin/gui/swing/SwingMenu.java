package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.MFT_RADIOCHECK;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_SEPARATOR;
import static dev.tappet.plugin.gui.form.ControlMessages.MNS_NOTIFYBYPOS;
import static dev.tappet.plugin.gui.form.ControlMessages.SC_SIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_INITMENUPOPUP;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MENUCOMMAND;
import static dev.tappet.plugin.gui.form.Messages.SC_CLOSE;
import static dev.tappet.plugin.gui.form.Messages.SC_MAXIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MINIMIZE;
import static dev.tappet.plugin.gui.form.Messages.SC_MOVE;
import static dev.tappet.plugin.gui.form.Messages.SC_RESTORE;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;

import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Point;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A list of entries, as Windows has it: it may be a window's bar, the submenu of an entry, or stand alone. */
public final class SwingMenu implements MenuPeer {
    static final int BAR_HEIGHT = 20;

    private final SwingToolkit toolkit;
    private final long handle = HandleNumbers.next();
    private final List<MenuEntry> entries = new ArrayList<>();
    private final Structure info = new Structure("MENUINFO");
    private JComponent holder = new JPopupMenu();
    private @Nullable SwingMenu parent;
    private @Nullable SwingWindow window;
    private @Nullable SwingWindow maker;
    private @Nullable IntConsumer chooser;

    public SwingMenu(SwingToolkit toolkit) {
        this.toolkit = toolkit;
        toolkit.menus().put(handle, this);
    }

    static SwingMenu system(SwingToolkit toolkit) {
        SwingMenu menu = new SwingMenu(toolkit);
        List<String> texts = List.of("&Restore", "&Move", "&Size", "Mi&nimize", "Ma&ximize", "", "&Close\tAlt+F4");
        int[] ids = {SC_RESTORE, SC_MOVE, SC_SIZE, SC_MINIMIZE, SC_MAXIMIZE, 0, SC_CLOSE};
        IntStream.range(0, ids.length)
                .forEach(i -> menu.add(ids[i] == 0 ? Kind.SEPARATOR : Kind.ITEM, ids[i], texts.get(i), -1));
        return menu;
    }

    @Override
    public long handle() {
        return handle;
    }

    public List<MenuEntry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Its bar, or its pop-up. */
    public JComponent component() {
        return holder;
    }

    /** The fields of its {@code MENUINFO}. */
    public Structure info() {
        return info;
    }

    /** The entry at a position, or the one with an id here or in a submenu. */
    public @Nullable MenuEntry find(int item, boolean byPosition) {
        if (byPosition) {
            return item >= 0 && item < entries.size() ? entries.get(item) : null;
        }
        for (MenuEntry entry : entries) {
            SwingMenu submenu = entry.submenu();
            MenuEntry inner = submenu == null ? null : submenu.find(item, false);
            if (inner != null || entry.id() == item) {
                return inner == null ? entry : inner;
            }
        }
        return null;
    }

    /** Adds a blank entry. A position that there is not is the end. */
    public MenuEntry insert(int position) {
        int at = position < 0 || position > entries.size() ? entries.size() : position;
        MenuEntry entry = new MenuEntry(this);
        entries.add(at, entry);
        holder.add(entry.component(), at);
        return entry;
    }

    /** Whether it is this one, or lies within it. No menu may lie within itself. */
    public boolean holds(SwingMenu other) {
        return other == this
                || entries.stream().map(MenuEntry::submenu).anyMatch(inner -> inner != null && inner.holds(other));
    }

    @Override
    public MenuPeer add(MenuPeer.Kind kind, int id, String text, int position) {
        MenuEntry entry = insert(position);
        entry.fields()
                .set("wID", id)
                .setText(text)
                .set("fType", kind == Kind.SEPARATOR ? MFT_SEPARATOR : kind == Kind.RADIO_ITEM ? MFT_RADIOCHECK : 0);
        entry.setSubmenu(kind == Kind.MENU ? new SwingMenu(toolkit) : null);
        entry.update();
        return entry;
    }

    @Override
    public String text() {
        return "";
    }

    @Override
    public void setText(String text) {}

    @Override
    public boolean has(MenuPeer.Mark mark) {
        return false;
    }

    @Override
    public void set(MenuPeer.Mark mark, boolean on) {}

    @Override
    public void popUp(dev.tappet.api.desktop.@Nullable Point place) {
        SwingWindow owner = window();
        if (owner != null) {
            popUp(owner, place, 0);
        }
    }

    /** Opens it for a window, at a place on the desktop or at the pointer, aligned as the {@code TPM_} flags say. */
    public void popUp(SwingWindow owner, dev.tappet.api.desktop.@Nullable Point place, int flags) {
        window = owner;
        Point at = place == null ? Ui.pointer() : new Point(Ui.fromDesktop(place.x()), Ui.fromDesktop(place.y()));
        if (holder instanceof JPopupMenu popup && !entries.isEmpty()) {
            Dimension size = popup.getPreferredSize();
            at.translate(-size.width * (flags >> 2 & 3) / 2, -size.height * (flags >> 4 & 3) / 2);
            JPanel canvas = owner.windowFrame().canvas();
            opening();
            if (canvas.isShowing()) {
                SwingUtilities.convertPointFromScreen(at, canvas);
                popup.show(canvas, at.x, at.y);
            }
        }
    }

    /** For a menu of no window: names who is told the id of the entry that is chosen, here or in a submenu. */
    public void onChoice(IntConsumer listener) {
        chooser = listener;
    }

    /** Opens a menu of no window at the corner of another, and says when it has gone. */
    public void popUpOn(Component anchor, Runnable closed) {
        JPopupMenu popup = (JPopupMenu) holder;
        popup.addPropertyChangeListener("visible", new PropertyChangeListener() {
            @Override
            public void propertyChange(PropertyChangeEvent event) {
                if (Boolean.FALSE.equals(event.getNewValue())) {
                    popup.removePropertyChangeListener("visible", this);
                    closed.run();
                }
            }
        });
        popup.show(anchor, 0, 0);
    }

    @Override
    public void destroy() {
        toolkit.menus().remove(handle);
        List.copyOf(entries).forEach(MenuEntry::destroy);
    }

    /** It is a context menu of the window, and goes with that. */
    void makeFor(SwingWindow owner) {
        window = owner;
        maker = owner;
    }

    boolean isMadeFor(SwingWindow owner) {
        return maker == owner;
    }

    JMenuBar asBarOf(SwingWindow owner) {
        JMenuBar bar = new JMenuBar();
        bar.setPreferredSize(new Dimension(0, BAR_HEIGHT));
        window = owner;
        showIn(bar);
        return bar;
    }

    void attach(SwingMenu above, JMenu title) {
        parent = above;
        showIn(title.getPopupMenu());
    }

    void detach() {
        parent = null;
        showIn(new JPopupMenu());
    }

    SwingToolkit toolkit() {
        return toolkit;
    }

    boolean isBar() {
        return holder instanceof JMenuBar;
    }

    /** Shows an entry's new component, if it has one. */
    void changed(MenuEntry entry, JComponent before) {
        if (entry.component() != before) {
            holder.remove(before);
            holder.add(entry.component(), entries.indexOf(entry));
        }
        layOut();
    }

    void remove(MenuEntry entry) {
        entries.remove(entry);
        holder.remove(entry.component());
        layOut();
    }

    void opening() {
        SwingWindow owner = window();
        if (owner != null) {
            entries.forEach(entry -> entry.letScriptDraw(owner));
        }
        tell(WM_INITMENUPOPUP, handle, 0);
    }

    void chosen(MenuEntry entry) {
        SwingMenu top = this;
        while (top.parent != null) {
            top = top.parent;
        }
        if (top.chooser != null) {
            top.chooser.accept(entry.id());
        } else if (notifiesByPosition()) {
            tell(WM_MENUCOMMAND, entries.indexOf(entry), handle);
        } else {
            tell(WM_COMMAND, entry.id(), 0);
        }
    }

    void tell(int message, long wParam, long lParam) {
        SwingWindow owner = window();
        if (owner != null) {
            owner.tell(message, wParam, lParam);
        }
    }

    private boolean notifiesByPosition() {
        return info.has("dwStyle", MNS_NOTIFYBYPOS) || (parent != null && parent.notifiesByPosition());
    }

    private @Nullable SwingWindow window() {
        SwingWindow above = parent == null ? null : parent.window();
        return above == null ? window : above;
    }

    private void showIn(JComponent newHolder) {
        holder.removeAll();
        holder = newHolder;

        entries.forEach(entry -> holder.add(entry.component()));
        entries.forEach(MenuEntry::update);
    }

    void layOut() {
        if (holder instanceof JPopupMenu popup && popup.isVisible()) {
            popup.pack();
        }
        holder.revalidate();
        holder.repaint();
    }
}
