package dev.tappet.plugin.pictures;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Saving;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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

    static void write(Bitmap picture, Path file, Saving saving) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Iterator<ImageWriter> writers = ImageIO.getImageWritersBySuffix(name.substring(name.lastIndexOf('.') + 1));
        if (!name.contains(".") || name.endsWith(".wbmp") || !writers.hasNext()) {
            throw new IOException("its name must end in .png, .bmp, .jpg, .gif or .tif");
        }
        boolean isTiff = name.endsWith(".tif") || name.endsWith(".tiff");
        int bmpFormat = name.endsWith(".bmp") ? saving.bmpFormat() : 2;
        int type = switch (bmpFormat) {
            case 0 -> BufferedImage.TYPE_USHORT_555_RGB;
            case 1 -> BufferedImage.TYPE_USHORT_565_RGB;
            default ->
                isTiff && saving.tiffDepth() == Integer.SIZE ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        };
        ImageWriter writer = writers.next();
        try {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            if (name.endsWith(".jpg") || name.endsWith(".jpeg")) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(saving.quality() / 100f);
            } else if (isTiff && saving.compressesTiff()) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionType("LZW");
            }

            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
                writer.setOutput(output);
                if (bmpFormat > 2) {
                    output.write(wideBmp(picture.opaque()));
                } else {
                    writer.write(null, new IIOImage(imageOf(picture, type), null, null), settings);
                }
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

    static byte[] png(Bitmap picture) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(imageOf(picture, BufferedImage.TYPE_INT_RGB), "png", output);
        }
        return bytes.toByteArray();
    }

    /** The JDK writes none of 32 bits. */
    private static byte[] wideBmp(Bitmap picture) {
        int header = 54;
        ByteBuffer file =
                ByteBuffer.allocate(header + picture.size() * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B').put((byte) 'M').asIntBuffer().put(new int[] {
            file.limit(), 0, header, 40, picture.width(), picture.height(), Integer.SIZE << Short.SIZE | 1
        });
        for (int y = 0; y < picture.height(); y++) {
            file.position(header + (picture.height() - 1 - y) * picture.width() * Integer.BYTES)
                    .asIntBuffer()
                    .put(picture.pixels(), y * picture.width(), picture.width());
        }
        return file.array();
    }

    private static BufferedImage imageOf(Bitmap picture, int type) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), type);
        if (type != BufferedImage.TYPE_INT_RGB) {
            image.setRGB(
                    0, 0, picture.width(), picture.height(), picture.opaque().pixels(), 0, picture.width());
            return image;
        }
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        System.arraycopy(picture.pixels(), 0, pixels, 0, pixels.length);
        return image;
    }
}
