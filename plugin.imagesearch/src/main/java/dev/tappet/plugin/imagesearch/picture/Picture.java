package dev.tappet.plugin.imagesearch.picture;

/** Pixels as {@code 0xAARRGGBB}, row by row. The array may be longer than the picture. */
public final class Picture {
    public static final int MAX_SIDE = 32_767;
    public static final int MAX_PIXELS = 64_000_000;
    public static final int OPAQUE = 0xFF000000;
    public static final int RGB = 0xFFFFFF;

    private final int width;
    private final int height;
    private final int[] pixels;

    public Picture(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    public Picture(int width, int height) {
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

    public int at(int x, int y) {
        return pixels[y * width + x];
    }

    /** A copy of a rectangle that lies within. */
    public Picture crop(int x, int y, int cropWidth, int cropHeight) {
        Picture part = new Picture(cropWidth, cropHeight);
        for (int row = 0; row < cropHeight; row++) {
            System.arraycopy(pixels, (y + row) * width + x, part.pixels, row * cropWidth, cropWidth);
        }
        return part;
    }

    /** A copy with every pixel opaque. */
    public Picture opaque() {
        Picture copy = new Picture(width, height);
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
}
