package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETSELECTEDCOLUMN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETTEXTBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETSELECTEDCOLUMN;
import static dev.tappet.plugin.gui.form.DetailMessages.LVBKIF_STYLE_TILE;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETBKIMAGEW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETCALLBACKMASK;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETHOTCURSOR;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETHOTITEM;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETHOVERTIME;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETOUTLINECOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETCALLBACKMASK;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETHOTITEM;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETHOVERTIME;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETOUTLINECOLOR;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETTEXTBKCOLOR;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.PicturedStructure;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** What a script has said of a list view's looks, beyond its styles and its rows. */
final class ListLooks {
    private static final int SELECTED_COLUMN = 0xF7F7F7;

    private final ListViewWidget view;
    private Structure backdrop = new Structure("").setText("");
    private @Nullable BufferedImage picture;
    private volatile int callbackMask;
    private int selectedColumn = -1;
    private int textBackground = CLR_DEFAULT;
    private int outline = Element.swapped(Theme.ACCENT);
    private int hot = -1;
    private int hoverTime = -1;

    ListLooks(ListViewWidget view) {
        this.view = view;
    }

    /** Empty for any other message. */
    OptionalLong answer(int message, int first, Object lParam) {
        if (lParam instanceof PicturedStructure given) {
            backdrop = given.fields();
            picture = given.picture();
            view.refresh();
            return OptionalLong.of(picture == null ? 0 : 1);
        } else if (message == LVM_GETBKIMAGEW && lParam instanceof Structure room) {
            List.of("ulFlags", "xOffsetPercent", "yOffsetPercent")
                    .forEach(field -> room.set(field, picture == null ? 0 : backdrop.get(field)));
            room.setText(picture == null ? "" : Objects.requireNonNullElse(backdrop.text(), ""));
            return OptionalLong.of(1);
        }
        long before = switch (message) {
            case LVM_GETSELECTEDCOLUMN -> selectedColumn;
            case LVM_GETTEXTBKCOLOR -> textBackground;
            case LVM_GETCALLBACKMASK -> callbackMask;
            case LVM_GETOUTLINECOLOR, LVM_SETOUTLINECOLOR -> outline;
            case LVM_GETHOTITEM, LVM_SETHOTITEM -> hot;
            case LVM_GETHOVERTIME, LVM_SETHOVERTIME -> Integer.toUnsignedLong(hoverTime);
            case LVM_GETHOTCURSOR -> 0;
            default -> 1;
        };
        switch (message) {
            case LVM_GETSELECTEDCOLUMN,
                    LVM_GETTEXTBKCOLOR,
                    LVM_GETCALLBACKMASK,
                    LVM_GETOUTLINECOLOR,
                    LVM_GETHOTITEM,
                    LVM_GETHOVERTIME,
                    LVM_GETHOTCURSOR -> {
                return OptionalLong.of(before);
            }
            case LVM_SETSELECTEDCOLUMN -> selectedColumn = first;
            case LVM_SETTEXTBKCOLOR -> textBackground = Values.toInt(lParam);
            case LVM_SETCALLBACKMASK -> callbackMask = first;
            case LVM_SETOUTLINECOLOR -> outline = Values.toInt(lParam);
            case LVM_SETHOTITEM -> hot = first;
            case LVM_SETHOVERTIME -> hoverTime = Values.toInt(lParam);
            default -> {
                return OptionalLong.empty();
            }
        }
        view.refresh();
        return OptionalLong.of(before);
    }

    int callbackMask() {
        return callbackMask;
    }

    int hoverTime() {
        return hoverTime;
    }

    int hot() {
        return hot;
    }

    /** Returns the row that was hot before. */
    int setHot(int index) {
        int before = hot;
        hot = index;
        if (before != index) {
            view.outer().repaint();
        }
        return before;
    }

    Color outline() {
        return new Color(Element.swapped(outline));
    }

    /** For a cell that the script has given none: 0xRRGGBB, or -1. */
    int colour(int index, int column, boolean background) {
        if (!background) {
            return index == hot ? Theme.ACCENT : -1;
        }
        return column == selectedColumn ? SELECTED_COLUMN : textBackground < 0 ? -1 : Element.swapped(textBackground);
    }

    /** Paints the background with its picture, and returns whether there is one. */
    boolean paintBackdrop(Graphics g, JComponent part) {
        if (picture == null) {
            return false;
        }
        Graphics2D graphics = (Graphics2D) g.create();
        graphics.setColor(part.getBackground());
        graphics.fill(part.getVisibleRect());
        if (backdrop.has("ulFlags", LVBKIF_STYLE_TILE)) {
            graphics.setPaint(new TexturePaint(picture, new Rectangle(picture.getWidth(), picture.getHeight())));
            graphics.fill(part.getVisibleRect());
        } else {
            Rectangle seen = part.getVisibleRect();
            graphics.drawImage(
                    picture,
                    (seen.width - picture.getWidth()) * backdrop.getInt("xOffsetPercent") / 100,
                    (seen.height - picture.getHeight()) * backdrop.getInt("yOffsetPercent") / 100,
                    null);
        }
        graphics.dispose();
        return true;
    }
}
