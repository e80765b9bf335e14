package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import java.awt.BasicStroke;
import java.awt.Stroke;
import org.jspecify.annotations.Nullable;

/** A pen, a brush, a font or a region. A bitmap's handle stands for a {@link Bitmap}, which other plugins share. */
sealed interface GdiObject permits GdiObject.Pen, GdiObject.Brush, LogicalFont, Region {
    /** A colour is a COLORREF, and a colour of -1 is the device's own. */
    record Pen(int style, int width, int colour) implements GdiObject {
        static final int NULL = 5;

        Stroke stroke() {
            float[] dashes = width > 1 && style < 0x1_0000
                    ? null
                    : switch (style & 0xF) {
                        case 1 -> new float[] {18, 6};
                        case 2 -> new float[] {3, 3};
                        case 3 -> new float[] {9, 6, 3, 6};
                        case 4 -> new float[] {9, 3, 3, 3, 3, 3};
                        default -> null;
                    };
            int cap = width <= 1 || (style & 0x200) != 0
                    ? BasicStroke.CAP_BUTT
                    : (style & 0x100) != 0 ? BasicStroke.CAP_SQUARE : BasicStroke.CAP_ROUND;
            int join = (style & 0x1000) != 0
                    ? BasicStroke.JOIN_BEVEL
                    : (style & 0x2000) != 0 ? BasicStroke.JOIN_MITER : BasicStroke.JOIN_ROUND;
            return new BasicStroke(Math.max(1, width), cap, join, 10, dashes, 0);
        }
    }

    /** Its style is solid (0), hollow (1), hatched (2) or a pattern (3). */
    record Brush(int style, int colour, int hatch, @Nullable Bitmap pattern) implements GdiObject {
        static final int HOLLOW = 1;
        static final int HATCHED = 2;
        static final int PATTERN = 3;

        static Brush solid(int colour) {
            return new Brush(0, colour, 0, null);
        }

        /** A system colour's number plus 1 stands for a brush too. */
        static Brush of(ScriptContext context, long handle) {
            return handle > 0 && handle < Long.SIZE
                    ? solid(Values.toInt(context.call("user32!GetSysColor", handle - 1)))
                    : Dlls.held(context, handle, Brush.class);
        }

        /** Whether a hatch has a line at a pixel of its square of eight. */
        boolean hatches(int x, int y) {
            return switch (hatch) {
                case 0 -> y == 3;
                case 1 -> x == 4;
                case 2 -> x == y;
                case 3 -> x + y == 7;
                case 4 -> y == 3 || x == 4;
                default -> x == y || x + y == 7;
            };
        }
    }
}
