package dev.tappet.api.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that reads, writes and converts bitmaps, on any thread. It needs no display. Use it in place of
 * {@code ImageIO}, after which a process that was started without a display could never open a window.
 */
@ProviderType
public interface Bitmaps {
    /**
     * Decodes a PNG, BMP, JPEG, GIF, TIFF or ICO file by its content, whatever its name.
     *
     * @param iconSize picks among the sizes in an icon file
     * @throws IOException whose message is the cause alone, such as "it is damaged"
     */
    Bitmap read(Path file, int iconSize) throws IOException;

    /**
     * An icon inside a Windows program or library, on any system, or {@code null} if it has no such icon.
     *
     * @param which as for {@link SystemPictures#extractIcon}
     * @throws IOException whose message is the cause alone
     */
    @Nullable
    Bitmap readIcon(Path program, Object which, int size) throws IOException;

    int countIcons(Path program) throws IOException;

    /**
     * Saves a bitmap, without alpha, in the format that the file's extension names.
     *
     * @param quality from 0 to 100, for JPEG
     * @throws IOException whose message is the cause alone
     */
    default void write(Bitmap bitmap, Path file, int quality) throws IOException {
        write(bitmap, file, Saving.withQuality(quality));
    }

    /** The same, with the settings of the other formats. */
    void write(Bitmap bitmap, Path file, Saving saving) throws IOException;

    /** As {@link #read}, for what a file would hold, other than an icon. */
    Bitmap decode(byte[] file) throws IOException;

    /** What a PNG file of it would hold, without alpha. */
    byte[] toPng(Bitmap bitmap) throws IOException;

    /** A smooth copy at a size that {@link Bitmap#isAllowed}. */
    Bitmap scaled(Bitmap bitmap, int width, int height);

    /** The same pixels, not a copy, as Swing and Java2D take them. */
    BufferedImage imageOf(Bitmap bitmap);

    /** A copy of an image. */
    Bitmap copyOf(BufferedImage image);
}
