package dev.tappet.api.desktop;

/** A place in pixels. */
public record Point(int x, int y) {
    public static final Point ZERO = new Point(0, 0);

    public Point plus(Point offset) {
        return new Point(x + offset.x, y + offset.y);
    }

    public Point minus(Point origin) {
        return new Point(x - origin.x, y - origin.y);
    }
}
