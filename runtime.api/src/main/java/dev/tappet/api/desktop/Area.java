package dev.tappet.api.desktop;

/** A rectangle of pixels. */
public record Area(int x, int y, int width, int height) {
    public Point origin() {
        return new Point(x, y);
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.y() >= y && point.x() - x < width && point.y() - y < height;
    }

    /** The same rectangle, measured from {@code origin}. */
    public Area relativeTo(Point origin) {
        return new Area(x - origin.x(), y - origin.y(), width, height);
    }
}
