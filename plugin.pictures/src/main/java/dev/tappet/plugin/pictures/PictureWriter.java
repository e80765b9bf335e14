package dev.tappet.plugin.pictures;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.picture.Bitmap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Saves pictures, without alpha, in the format that the file's extension names. */
final class PictureWriter {
    private PictureWriter() {}

    /** The quality, from 0 to 100, matters to JPEG alone. */
    static void write(Bitmap picture, Path file, int quality) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Iterator<ImageWriter> writers = ImageIO.getImageWritersBySuffix(name.substring(name.lastIndexOf('.') + 1));
        if (!name.contains(".") || name.endsWith(".wbmp") || !writers.hasNext()) {
            throw new IOException("its name must end in .png, .bmp, .jpg, .gif or .tif");
        }
        ImageWriter writer = writers.next();
        try {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            if (name.endsWith(".jpg") || name.endsWith(".jpeg")) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(quality / 100f);
            }

            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
                writer.setOutput(output);
                writer.write(null, new IIOImage(imageOf(picture), null, null), settings);
            }
            AtomicFile.writeEvenIfOpen(file, bytes::writeTo);
        } catch (NoSuchFileException e) {
            throw new IOException("its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException("permission to write it is denied", e);

        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage imageOf(Bitmap picture) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        System.arraycopy(picture.pixels(), 0, pixels, 0, pixels.length);
        return image;
    }
}
