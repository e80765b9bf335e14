package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Area;
import java.awt.Dimension;
import java.awt.Rectangle;

/** Works out where a new control goes, from {@code GUICoordMode} and the control before it. */
public final class Placement {
    private static final int RELATIVE = 0;
    private static final int CELLS = 2;

    private Rectangle last = new Rectangle(0, 0, -1, -1);

    public void set(Area cell) {
        last = new Rectangle(cell.x(), cell.y(), or(cell.width(), last.width), or(cell.height(), last.height));
    }

    Rectangle next(Area given, int mode, PositionedWidget control) {
        Dimension natural = mode == CELLS && last.width >= 0 ? null : control.naturalSize();
        Dimension size = natural != null
                ? natural
                : new Dimension(
                        or(last.width, control.defaultSize().width), or(last.height, control.defaultSize().height));
        last = new Rectangle(
                along(given.x(), last.x, last.width, mode),
                along(given.y(), last.y, last.height, mode),
                or(given.width(), size.width),
                or(given.height(), size.height));
        return new Rectangle(last);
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
