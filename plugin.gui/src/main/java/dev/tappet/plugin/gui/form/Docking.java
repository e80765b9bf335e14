package dev.tappet.plugin.gui.form;

import java.awt.Dimension;
import java.awt.Rectangle;

/** Where a control goes when its window is resized. It is worked out from the last place set, so nothing drifts. */
public final class Docking {
    public static final int AUTO = 1;
    public static final int HEIGHT = 512;
    public static final int SIZE = 768;
    public static final int STATUS_BAR = 582;

    private static final int LEFT = 2;
    private static final int RIGHT = 4;
    private static final int CENTRE = 8;
    private static final int WIDTH = 256;
    private static final int TO_VERTICAL = 4;

    private record Span(int start, int length) {}

    private int flags = AUTO;
    private Rectangle place = new Rectangle();
    private Dimension window = new Dimension();

    void setFlags(int flags) {
        this.flags = flags;
    }

    void anchor(Rectangle newPlace, Dimension newWindow) {
        place = newPlace;
        window = newWindow;
    }

    Rectangle placeIn(Dimension size) {
        Span across = move(new Span(place.x, place.width), window.width, size.width, flags, (flags & WIDTH) != 0);
        Span down = move(
                new Span(place.y, place.height),
                window.height,
                size.height,
                flags >> TO_VERTICAL,
                (flags & HEIGHT) != 0);
        return new Rectangle(across.start, down.start, across.length, down.length);
    }

    private static Span move(Span span, int before, int now, int sides, boolean keepsLength) {
        boolean near = (sides & LEFT) != 0;
        boolean far = (sides & RIGHT) != 0;
        double ratio = before <= 0 ? 1 : (double) now / before;
        int length = near && far ? span.length + now - before : keepsLength ? span.length : (int) (span.length * ratio);
        int start;
        if (near) {
            start = span.start;
        } else if (far) {
            start = span.start + span.length + now - before - length;
        } else {
            start = (sides & CENTRE) != 0 ? span.start + (now - before) / 2 : (int) (span.start * ratio);
        }
        return new Span(start, Math.max(0, length));
    }
}
