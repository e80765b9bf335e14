package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.MFS_CHECKED;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_GRAYED;
import static dev.tappet.plugin.gui.form.ControlMessages.MFS_HILITE;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_OWNERDRAW;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_RADIOCHECK;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_SEPARATOR;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_MENUSELECT;

import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.look.MenuItems;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** An entry of a menu. After a change of its {@link #fields}, {@link #update} shows it. */
public final class MenuEntry implements MenuPeer {
    private static final int MARGIN_ON_BAR = 30;
    private static final int ROOM_FOR_MARK = 12;

    private final SwingMenu menu;
    private final Structure fields = new Structure("MENUITEMINFOW");
    private final Map<String, BufferedImage> pictures = new HashMap<>();
    private JComponent component = new JPanel();
    private @Nullable Kind shownAs;
    private boolean shownOnBar;
    private @Nullable SwingMenu submenu;
    private @Nullable OwnerDraw drawing;

    MenuEntry(SwingMenu menu) {
        this.menu = menu;
    }

    public SwingMenu menu() {
        return menu;
    }

    /** Those of its {@code MENUITEMINFOW}. */
    public Structure fields() {
        return fields;
    }

    public int id() {
        return fields.getInt("wID");
    }

    public int position() {
        return menu.entries().indexOf(this);
    }

    public @Nullable SwingMenu submenu() {
        return submenu;
    }

    public void setSubmenu(@Nullable SwingMenu newSubmenu) {
        if (submenu != null) {
            submenu.detach();
        }
        submenu = newSubmenu;
        fields.set("hSubMenu", handle());
        shownAs = null;
    }

    /** Names what one of the fields for bitmaps stands for. */
    public void setPicture(String field, @Nullable BufferedImage picture) {
        pictures.compute(field, (key, before) -> picture);
    }

    /** Changes the {@code MFS_} flags within a mask. */
    public void setState(int mask, int state) {
        fields.set("fState", (fields.getInt("fState") & ~mask) | (state & mask));
        update();
    }

    public void update() {
        JComponent before = component;
        Kind kind = submenu != null
                ? Kind.MENU
                : fields.has("fType", MFT_SEPARATOR)
                        ? Kind.SEPARATOR
                        : fields.has("fType", MFT_RADIOCHECK) ? Kind.RADIO_ITEM : Kind.ITEM;
        if (kind != shownAs || shownOnBar != menu.isBar()) {
            shownAs = kind;
            shownOnBar = menu.isBar();
            component = create(kind);
        }
        if (component instanceof JMenuItem item) {
            MenuItems.setText(item, text());
            item.setEnabled(!has(Mark.DISABLED));
            if (has(Mark.DEFAULT) || item.getFont().isBold()) {
                MenuItems.setBold(item, has(Mark.DEFAULT));
            }
            BufferedImage picture = pictures.getOrDefault(
                    has(Mark.CHECKED) ? "hbmpChecked" : "hbmpUnchecked", pictures.get("hbmpItem"));
            item.setIcon(picture == null ? null : new ImageIcon(picture));
            if (kind != Kind.MENU) {
                item.setSelected(has(Mark.CHECKED));
            }

            if (shownOnBar && kind != Kind.MENU) {
                item.setMaximumSize(new Dimension(
                        item.getFontMetrics(item.getFont()).stringWidth(text()) + MARGIN_ON_BAR, SwingMenu.BAR_HEIGHT));
            }
        }
        menu.changed(this, before);
    }

    /** Takes it out of its menu, and leaves its submenu to the script. */
    public void remove() {
        setSubmenu(null);
        menu.remove(this);
    }

    @Override
    public long handle() {
        return submenu == null ? 0 : submenu.handle();
    }

    @Override
    public MenuPeer add(MenuPeer.Kind kind, int id, String text, int position) {
        // As in Windows, what is added to a plain entry is nowhere to be seen.
        return (submenu == null ? new SwingMenu(menu.toolkit()) : submenu).add(kind, id, text, position);
    }

    @Override
    public String text() {
        return Objects.requireNonNullElse(fields.text(), "");
    }

    @Override
    public void setText(String text) {
        fields.setText(text);
        update();
    }

    @Override
    public boolean has(MenuPeer.Mark mark) {
        return fields.has("fState", flagOf(mark));
    }

    @Override
    public void set(MenuPeer.Mark mark, boolean on) {
        setState(flagOf(mark), on ? -1 : 0);
    }

    @Override
    public void popUp(dev.tappet.api.desktop.@Nullable Point at) {
        if (submenu != null) {
            submenu.popUp(at);
        }
    }

    @Override
    public void destroy() {
        if (submenu != null) {
            submenu.destroy();
        }
        remove();
    }

    /** Covers it with what the script draws, if it has asked for that. */
    void letScriptDraw(SwingWindow owner) {
        OwnerDraw asked = new OwnerDraw(owner, OwnerDraw.MENU, 0, menu.handle(), () -> new Lettering(9, 0, ""));
        if (!fields.has("fType", MFT_OWNERDRAW) || !asked.isHeard()) {
            return;
        }
        drawing = asked;
        JComponent covered = component;
        if (covered.getComponentCount() == 0) {
            covered.setBorder(null);
            covered.setLayout(new BorderLayout());
            covered.add(new Face(), BorderLayout.CENTER);
        }
        asked.measure(id(), fields.get("dwItemData"), new Dimension(), size -> {
            covered.setPreferredSize(new Dimension(size.width + ROOM_FOR_MARK, size.height));
            menu.layOut();
        });
    }

    public JComponent component() {
        return component;
    }

    private JComponent create(Kind kind) {
        SwingMenu inner = submenu;
        if (inner != null) {
            JMenu title = new JMenu();
            inner.attach(menu, title);
            title.addItemListener(event -> {
                if (title.isSelected()) {
                    inner.opening();
                }
            });
            return title;
        } else if (kind == Kind.SEPARATOR) {
            return new JPopupMenu.Separator();
        }
        JMenuItem item = shownOnBar ? new JMenuItem() : MenuItems.create(kind == Kind.RADIO_ITEM);
        item.addActionListener(event -> menu.chosen(this));
        item.addChangeListener(event -> {
            if (item.isArmed() && !item.getModel().isPressed()) {
                menu.tell(WM_MENUSELECT, Message.words(id(), fields.getInt("fState") | MFS_HILITE), menu.handle());
            }
        });
        return item;
    }

    private static int flagOf(MenuPeer.Mark mark) {
        return switch (mark) {
            case CHECKED -> MFS_CHECKED;
            case DISABLED -> MFS_GRAYED;
            case DEFAULT -> MFS_DEFAULT;
        };
    }

    private final class Face extends JComponent {
        @Override
        protected void paintComponent(Graphics g) {
            boolean lit = component instanceof JMenu title
                    ? title.isSelected()
                    : component instanceof JMenuItem item && item.isArmed();
            int state = (lit ? OwnerDraw.SELECTED : 0)
                    | (has(Mark.CHECKED) ? OwnerDraw.CHECKED : 0)
                    | (has(Mark.DISABLED) ? OwnerDraw.GREYED | OwnerDraw.DISABLED : 0);
            Objects.requireNonNull(drawing)
                    .paint(
                            g,
                            this,
                            getParent().getParent(),
                            new OwnerDraw.Part(id(), state, fields.get("dwItemData"), text()));
        }
    }
}
