package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.ControlMessages.MF_BYPOSITION;
import static dev.tappet.plugin.gui.form.DetailMessages.TPM_VERTICAL;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.MenuEntry;
import dev.tappet.plugin.gui.swing.SwingMenu;
import dev.tappet.plugin.gui.swing.SwingWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;

/** Where menus are on the screen, by the functions of Windows. */
@Dll("user32")
@Needs(services = OwnWindowService.class)
public final class MenuPlaces {
    private static final int OBJID_SYSMENU = -1, OBJID_MENU = -3, SUBMENU_WINDOW = 32;

    private MenuPlaces() {}

    /** Gives the sides of the item at a position, if that is in sight. */
    public static boolean getMenuItemRect(ScriptContext context, int window, int menu, int position, Buffer area) {
        MenuEntry entry = MenuCalls.entry(context, menu, position, MF_BYPOSITION);
        return area.setInts(sides(context, entry.component()));
    }

    /** Returns the position of the item at a point, or -1. */
    @Dll.Function(failure = -1)
    public static int menuItemFromPoint(ScriptContext context, int window, int menu, long point) {
        int x = (int) point;
        int y = (int) (point >> Integer.SIZE);
        for (MenuEntry entry : MenuCalls.menu(context, menu).entries()) {
            int[] sides = sides(context, entry.component());
            if (x >= sides[0] && x < sides[2] && y >= sides[1] && y < sides[3]) {
                return entry.position();
            }
        }
        return -1;
    }

    /** Fills a MENUBARINFO for a window's bar, or for its item from 1. The frame's menu has no place. */
    public static boolean getMenuBarInfo(ScriptContext context, int window, int object, int item, Buffer info) {
        SwingWindow owner = MenuCalls.window(context, window);
        SwingMenu menu = DllError.require(
                object == OBJID_MENU
                        ? owner.menu()
                        : object == OBJID_SYSMENU ? owner.toolkit().caller().call(owner::systemMenu) : null,
                DllError.INVALID_PARAMETER);
        JComponent part = item == 0
                ? menu.component()
                : DllError.require(menu.find(item - 1, true), DllError.INVALID_PARAMETER)
                        .component();
        info.plus(Integer.BYTES).setInts(sides(context, part));
        info.plus(SUBMENU_WINDOW - Long.BYTES).setLongs(menu.handle(), 0);
        return info.plus(SUBMENU_WINDOW + Long.BYTES).setInts(Ui.call(context.thread(), () -> {
            boolean isOpen = menu.component() instanceof JMenuBar bar && bar.isSelected();
            return (isOpen ? 1 : 0)
                    | (part instanceof JMenu title ? title.isSelected() ? 2 : 0 : isOpen && item == 0 ? 2 : 0);
        }));
    }

    /** Gives the sides of a pop-up that is aligned at a point, and kept on the screen and off a rectangle. */
    public static boolean calculatePopupWindowPosition(
            ScriptContext context, Buffer point, Buffer size, int flags, Buffer excluded, Buffer area) {
        MenuCalls.toolkit(context).require();
        int width = size.getInt(0);
        int height = size.getInt(Integer.BYTES);
        Rectangle place = new Rectangle(
                point.getInt(0) - width * (flags >> 2 & 3) / 2,
                point.getInt(Integer.BYTES) - height * (flags >> 4 & 3) / 2,
                width,
                height);
        Dimension screen = Ui.call(context.thread(), () -> {
            Dimension units = Toolkit.getDefaultToolkit().getScreenSize();
            return new Dimension(Ui.toDesktop(units.width), Ui.toDesktop(units.height));
        });
        int[] off = excluded.isNull() ? new int[4] : excluded.ints(4);
        if (place.intersects(off[0], off[1], off[2] - off[0], off[3] - off[1])) {
            if (States.has(flags, TPM_VERTICAL)) {
                place.y = off[3] + height <= screen.height ? off[3] : off[1] - height;
            } else {
                place.x = off[2] + width <= screen.width ? off[2] : off[0] - width;
            }
        }
        place.setLocation(
                Math.max(0, Math.min(place.x, screen.width - width)),
                Math.max(0, Math.min(place.y, screen.height - height)));
        return area.setInts(place.x, place.y, place.x + width, place.y + height);
    }

    private static int[] sides(ScriptContext context, JComponent part) {
        return Ui.call(context.thread(), () -> {
            if (!part.isShowing()) {
                return new int[4];
            }
            part.getRootPane().validate();
            int x = part.getLocationOnScreen().x;
            int y = part.getLocationOnScreen().y;
            return IntStream.of(x, y, x + part.getWidth(), y + part.getHeight())
                    .map(Ui::toDesktop)
                    .toArray();
        });
    }
}
