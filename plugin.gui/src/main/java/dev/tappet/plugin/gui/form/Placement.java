package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Size;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out where a new control goes, from {@code GUICoordMode} and the control before it. */
public final class Placement {
    private static final int RELATIVE = 0;
    private static final int CELLS = 2;

    private Area last = new Area(0, 0, -1, -1);

    public void set(Area cell) {
        last = new Area(cell.x(), cell.y(), or(cell.width(), last.width()), or(cell.height(), last.height()));
    }

    /** {@code fitted} gives the size of a control that fits what it shows. Any other starts with the usual one. */
    Area next(Area given, int mode, Supplier<@Nullable Size> fitted, Size usual) {
        boolean hasSize = (given.width() >= 0 && given.height() >= 0) || (mode == CELLS && last.width() >= 0);
        Size natural = hasSize ? null : fitted.get();
        Size size = natural != null
                ? natural
                : new Size(or(last.width(), usual.width()), or(last.height(), usual.height()));
        last = new Area(
                along(given.x(), last.x(), last.width(), mode),
                along(given.y(), last.y(), last.height(), mode),
                or(given.width(), size.width()),
                or(given.height(), size.height()));
        return last;
    }

    private static int along(int given, int start, int length, int mode) {
        if (given == -1) {
            return start;
        }
        return given + (mode == RELATIVE ? start : mode == CELLS ? start + Math.max(0, length) : 0);
    }

    private static int or(int size, int otherwise) {
        return size < 0 ? otherwise : size;
    }
}
