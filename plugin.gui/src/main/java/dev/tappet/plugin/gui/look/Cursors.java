package dev.tappet.plugin.gui.look;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;

/** Pointers, by the numbers of {@code MouseGetCursor}. */
public final class Cursors {
    private static final int HIDDEN = 16;

    private Cursors() {}

    public static Cursor of(int id) {
        if (id == HIDDEN) {
            BufferedImage nothing = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
            return Toolkit.getDefaultToolkit().createCustomCursor(nothing, new Point(), "hidden");
        }
        return Cursor.getPredefinedCursor(
                switch (id) {
                    case 0 -> Cursor.HAND_CURSOR;
                    case 1, 15 -> Cursor.WAIT_CURSOR;
                    case 3 -> Cursor.CROSSHAIR_CURSOR;
                    case 5 -> Cursor.TEXT_CURSOR;
                    case 8, 9 -> Cursor.MOVE_CURSOR;
                    case 10 -> Cursor.NE_RESIZE_CURSOR;
                    case 11, 14 -> Cursor.N_RESIZE_CURSOR;
                    case 12 -> Cursor.NW_RESIZE_CURSOR;
                    case 13 -> Cursor.E_RESIZE_CURSOR;
                    default -> Cursor.DEFAULT_CURSOR;
                });
    }
}
