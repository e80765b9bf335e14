package dev.tappet.api.picture;

/**
 * A picture: pixels as {@code 0xAARRGGBB}, not premultiplied, row by row. The array may be longer than the picture. A
 * bitmap's handle stands for one of these.
 */
public final class Bitmap {
    public static final int MAX_SIDE = 32_767;
    public static final int MAX_PIXELS = 64_000_000;
    public static final int OPAQUE = 0xFF000000;
    public static final int RGB = 0xFFFFFF;

    private final int width;
    private final int height;
    private final int[] pixels;
    private int revision;

    public Bitmap(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public Bitmap(int width, int height) {
        this(width, height, new int[width * height]);
    }

    public static boolean isAllowed(long width, long height) {
        return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int size() {
        return width * height;
    }

    public int[] pixels() {
        return pixels;
    }

    /** Call it after changing the pixels of a bitmap that others may have seen, since they keep what they work out from it. */
    public synchronized void changed() {
        revision++;
    }

    /** How often it has {@link #changed}. */
    public synchronized int revision() {
        return revision;
    }

    public int at(int x, int y) {
        return pixels[y * width + x];
    }

    /** A copy of a rectangle that lies within. */
    public Bitmap crop(int x, int y, int cropWidth, int cropHeight) {
        Bitmap part = new Bitmap(cropWidth, cropHeight);
        for (int row = 0; row < cropHeight; row++) {
            System.arraycopy(pixels, (y + row) * width + x, part.pixels, row * cropWidth, cropWidth);
        }
        return part;
    }

    /** A copy with every pixel opaque. */
    public Bitmap opaque() {
        Bitmap copy = new Bitmap(width, height);
        for (int i = 0; i < copy.pixels.length; i++) {
            copy.pixels[i] = pixels[i] | OPAQUE;
        }
        return copy;
    }

    /** The most by which two colours differ in red, green or blue. */
    public static int distance(int first, int second) {
        int red = Math.abs((first >> 16 & 0xFF) - (second >> 16 & 0xFF));
        int green = Math.abs((first >> 8 & 0xFF) - (second >> 8 & 0xFF));
        int blue = Math.abs((first & 0xFF) - (second & 0xFF));
        return Math.max(red, Math.max(green, blue));
    }

    /** Red for blue, between a script's {@code 0xRRGGBB} and Windows's {@code 0xBBGGRR}. Alpha is dropped. */
    public static int swapped(int colour) {
        return Integer.reverseBytes(colour << Byte.SIZE) & RGB;
    }
}
