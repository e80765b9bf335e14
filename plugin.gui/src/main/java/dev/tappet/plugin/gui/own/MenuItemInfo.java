package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.ControlMessages.MFT_OWNERDRAW;
import static dev.tappet.plugin.gui.form.ControlMessages.MFT_SEPARATOR;
import static dev.tappet.plugin.gui.form.ControlMessages.MF_BITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_BITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_CHECKMARKS;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_DATA;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_FTYPE;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_ID;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_STRING;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_SUBMENU;
import static dev.tappet.plugin.gui.form.ControlMessages.MIIM_TYPE;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_BACKGROUND;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_HELPID;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_MAXHEIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_MENUDATA;
import static dev.tappet.plugin.gui.form.ControlMessages.MIM_STYLE;

import dev.tappet.api.dll.Buffer;
import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.form.States;
import java.util.List;
import java.util.Objects;

/** Reads and writes the fields of a {@code MENUITEMINFO} or a {@code MENUINFO} that its mask names. */
public final class MenuItemInfo {
    public static final String NOT_DRAWN = "The script cannot draw an item, and a menu has one column.";
    public static final String FRAME_MENU =
            "The desktop draws the frame's menu, so only disabling or removing Close has an effect.";
    public static final String MENU_LOOKS = "A menu keeps the theme's colours and its own height.";

    /** A field at an offset, and the bit of the mask that names it. */
    record Field(String name, int offset, boolean isLong, int mask) {}

    static final List<Field> OF_MENU = List.of(
            new Field("dwStyle", 8, false, MIM_STYLE),
            new Field("cyMax", 12, false, MIM_MAXHEIGHT),
            new Field("hbrBack", 16, true, MIM_BACKGROUND),
            new Field("dwContextHelpID", 24, false, MIM_HELPID),
            new Field("dwMenuData", 32, true, MIM_MENUDATA));

    private static final List<Field> OF_ITEM = List.of(
            new Field("fType", 8, false, MIIM_FTYPE | MIIM_TYPE),
            new Field("fState", 12, false, MIIM_STATE),
            new Field("wID", 16, false, MIIM_ID),
            new Field("hSubMenu", 24, true, MIIM_SUBMENU),
            new Field("hbmpChecked", 32, true, MIIM_CHECKMARKS),
            new Field("hbmpUnchecked", 40, true, MIIM_CHECKMARKS),
            new Field("dwItemData", 48, true, MIIM_DATA),
            new Field("hbmpItem", 72, true, MIIM_BITMAP));
    private static final int MASK = 4, TEXT = 56, ROOM = 64;

    private MenuItemInfo() {}

    static Structure read(Buffer info) {
        Structure item = read(OF_ITEM, info);
        boolean hasText = States.has(info.getInt(MASK), MIIM_STRING | MIIM_TYPE)
                && !item.has("fType", MFT_SEPARATOR | MF_BITMAP | MFT_OWNERDRAW);
        return hasText && info.getLong(TEXT) != 0
                ? item.setText(info.follow(TEXT).text())
                : item;
    }

    static Structure read(List<Field> fields, Buffer info) {
        Structure found = new Structure("");
        named(fields, info)
                .forEach(field ->
                        found.set(field.name, field.isLong ? info.getLong(field.offset) : info.getInt(field.offset)));
        return found;
    }

    static void write(Structure item, Buffer info) {
        write(OF_ITEM, item, info);
        if (States.has(info.getInt(MASK), MIIM_STRING | MIIM_TYPE)) {
            String text = Objects.requireNonNullElse(item.text(), "");
            info.plus(ROOM)
                    .setInts(
                            info.getLong(TEXT) == 0
                                    ? text.length()
                                    : info.follow(TEXT).put(text, info.getInt(ROOM)));
        }
    }

    static void write(List<Field> fields, Structure values, Buffer info) {
        for (Field field : named(fields, info)) {
            if (field.isLong) {
                info.plus(field.offset).setLongs(values.get(field.name));
            } else {
                info.plus(field.offset).setInts(values.getInt(field.name));
            }
        }
    }

    private static List<Field> named(List<Field> fields, Buffer info) {
        return fields.stream()
                .filter(field -> States.has(info.getInt(MASK), field.mask))
                .toList();
    }
}
