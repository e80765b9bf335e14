package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.gui.HeldFont;
import dev.tappet.api.gui.Lettering;
import java.awt.font.FontRenderContext;
import java.util.List;

/** The first 28 bytes of a LOGFONT as seven numbers, and its name. */
record LogicalFont(List<Integer> fields, String name) implements GdiObject, HeldFont {
    static final FontRenderContext SMOOTH = new FontRenderContext(null, true, false);

    private static final double POINTS_PER_PIXEL = 0.75;
    /** A line is about this much higher than its letters' size. */
    private static final double CELL = 1.15;

    private static final int USUAL_HEIGHT = 16;

    static LogicalFont from(Lettering lettering) {
        int marks = lettering.attributes();
        int packed = (marks >> 1 & 1) | (marks >> 2 & 1) << Byte.SIZE | (marks >> 3 & 1) << Short.SIZE | 1 << 24;
        return new LogicalFont(
                List.of(
                        -(int) Math.round(lettering.points() / POINTS_PER_PIXEL),
                        0,
                        0,
                        0,
                        lettering.weight(),
                        packed,
                        lettering.quality() << Short.SIZE),
                lettering.name().isEmpty() ? "Microsoft Sans Serif" : lettering.name());
    }

    @Override
    public Lettering lettering() {
        int height = fields.get(0) == 0 ? USUAL_HEIGHT : fields.get(0);
        int packed = fields.get(5);
        int marks =
                ((packed & 0xFF) == 0 ? 0 : 2) | ((packed & 0xFF00) == 0 ? 0 : 4) | ((packed & 0xFF_0000) == 0 ? 0 : 8);
        return new Lettering(
                (height < 0 ? -height : Math.floor(height / CELL)) * POINTS_PER_PIXEL,
                fields.get(4),
                marks,
                name,
                fields.get(6) >> Short.SIZE & 0xFF);
    }

    /** How far its lines are turned, against the clock. */
    double radians() {
        return Math.toRadians(fields.get(2) / 10.0);
    }
}
