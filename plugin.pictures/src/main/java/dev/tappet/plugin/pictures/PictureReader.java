package dev.tappet.plugin.pictures;

import dev.tappet.api.picture.Bitmap;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes image files by their content, whatever their names. */
final class PictureReader {
    private static final long LARGEST_ICON_FILE = 256L << 20;

    /** A file that is not damaged, but of no use. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;

        Refusal(String reason) {
            super(reason);
        }
    }

    interface Reading<T> {
        T get() throws IOException;
    }

    private PictureReader() {}

    static Bitmap read(Path file, int iconSize) throws IOException {
        return explained(() -> {
            try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
                bytes.mark(IconFile.DIRECTORY + 1);
                boolean isIcon = IconFile.isOne(bytes.readNBytes(IconFile.DIRECTORY + 1))
                        && Files.size(file) <= LARGEST_ICON_FILE;
                bytes.reset();
                return isIcon ? IconFile.read(bytes.readAllBytes(), iconSize) : decode(bytes);
            }
        });
    }

    /** Gives whatever goes wrong a message that is the cause alone. */
    static <T> T explained(Reading<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (Refusal e) {
            throw e;
        } catch (AccessDeniedException e) {
            throw new Refusal("permission to read it is denied");
        } catch (IOException | RuntimeException e) {
            // The JDK's decoders answer some damage with unchecked exceptions.
            boolean cutShort = e instanceof EOFException
                    || e instanceof IndexOutOfBoundsException
                    || e.getCause() instanceof EOFException;
            throw new Refusal("it is damaged (" + (cutShort ? "it ends too soon" : e.getMessage()) + ")");
        } catch (OutOfMemoryError e) {
            throw new Refusal("it is too large for the memory that is left");
        }
    }

    static Bitmap decode(InputStream bytes) throws IOException {
        try (ImageInputStream input = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new Refusal("it is not a PNG, BMP, JPEG, GIF, TIFF or ICO image");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input, true, true);
                return decode(reader);
            } finally {
                reader.dispose();
            }
        }
    }

    private static Bitmap decode(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if (!Bitmap.isAllowed(width, height)) {
            throw new Refusal("it is too large (%d x %d; the limit is %d million pixels, and %d on a side)"
                    .formatted(width, height, Bitmap.MAX_PIXELS / 1_000_000, Bitmap.MAX_SIDE));
        }
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        Bitmap picture = convert(reader.read(0));
        // The JPEG decoder fills what is missing with grey, and only warns.
        if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
            throw new EOFException();
        }
        // Many programs write 32-bit bitmaps with the fourth byte unused.
        return reader.getFormatName().equalsIgnoreCase("bmp") && isInvisible(picture) ? picture.opaque() : picture;
    }

    private static boolean isInvisible(Bitmap picture) {
        for (int pixel : picture.pixels()) {
            if (pixel >>> 24 != 0) {
                return false;
            }
        }
        return true;
    }

    static Bitmap convert(BufferedImage image) {
        Bitmap picture = new Bitmap(image.getWidth(), image.getHeight());
        if (hasPlainSamples(image)) {
            copySamples(image, picture);
        } else {
            image.getRGB(0, 0, picture.width(), picture.height(), picture.pixels(), 0, picture.width());
        }
        return picture;
    }

    private static boolean hasPlainSamples(BufferedImage image) {
        return image.getColorModel() instanceof ComponentColorModel model
                && (model.getTransferType() == DataBuffer.TYPE_BYTE
                        || model.getTransferType() == DataBuffer.TYPE_USHORT)
                && (model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
                        || model.getColorSpace().isCS_sRGB());
    }

    /** {@code getRGB} is slower, and takes grey for linear light, which brightens it. */
    private static void copySamples(BufferedImage image, Bitmap picture) {
        Raster raster = image.getRaster();
        int bands = raster.getNumBands();
        int colourStep = bands < 3 ? 0 : 1;
        boolean hasAlpha = image.getColorModel().hasAlpha();
        int maximum = (1 << image.getColorModel().getComponentSize(0)) - 1;
        int width = picture.width();
        int[] pixels = picture.pixels();
        int[] row = new int[width * bands];
        for (int y = 0; y < picture.height(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int i = 0; maximum != 255 && i < row.length; i++) {
                row[i] = (row[i] * 255 + maximum / 2) / maximum;
            }
            for (int x = 0, i = 0; x < width; x++, i += bands) {
                int alpha = hasAlpha ? row[i + bands - 1] : 255;
                pixels[y * width + x] = alpha << 24 | row[i] << 16 | row[i + colourStep] << 8 | row[i + 2 * colourStep];
            }
        }
    }
}
