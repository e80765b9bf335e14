package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Size;

/** Where a control goes when its window is resized. It is worked out from the last place set, so nothing drifts. */
public final class Docking {
    public static final int AUTO = 1;
    /** For what is placed by something else. */
    public static final int NONE = 1 << 30;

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
    private Area place = new Area(0, 0, 0, 0);
    private Area current = place;
    private Size window = new Size(0, 0);

    void setFlags(int flags) {
        this.flags = flags;
    }

    void anchor(Area newPlace, Size newWindow) {
        place = newPlace;
        current = newPlace;
        window = newWindow;
    }

    /** The place that it last gave. */
    Area current() {
        return current;
    }

    boolean moves() {
        return flags != NONE;
    }

    Area placeIn(Size size) {
        Span across =
                move(new Span(place.x(), place.width()), window.width(), size.width(), flags, (flags & WIDTH) != 0);
        Span down = move(
                new Span(place.y(), place.height()),
                window.height(),
                size.height(),
                flags >> TO_VERTICAL,
                (flags & HEIGHT) != 0);
        current = new Area(across.start, down.start, across.length, down.length);
        return current;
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
