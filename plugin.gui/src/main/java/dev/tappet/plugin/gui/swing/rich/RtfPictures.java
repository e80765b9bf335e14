package dev.tappet.plugin.gui.swing.rich;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** The pictures in RTF: PNG, JPEG, a bitmap, or a metafile that only wraps a bitmap. */
final class RtfPictures {
    private static final Pattern WORDS = Pattern.compile("\\{[^}]*+}|\\\\[a-z]++-?\\d*+|\\P{XDigit}");
    private static final int FILE_HEADER = 14, INFO_HEADER = 40, TWIPS_A_PIXEL = 15;
    private static final long MOST_PIXELS = 1 << 25;

    private RtfPictures() {}

    /** From what is within the braces of a picture. It is empty for one that cannot be shown. */
    static Optional<Run.Picture> read(String source) {
        String hex = WORDS.matcher(source).replaceAll("");
        byte[] data = HexFormat.of().parseHex(hex, 0, hex.length() & -2);
        return decode(source.contains("blip") && !source.contains("\\emfblip") ? data : asBitmapFile(data))
                .map(image -> new Run.Picture(
                        image,
                        side(source, "w", "x", image.getWidth()),
                        side(source, "h", "y", image.getHeight()),
                        source));
    }

    private static int side(String source, String side, String axis, int pixels) {
        return (int) Math.min(
                Integer.MAX_VALUE,
                number(source, "pic" + side + "goal", pixels * TWIPS_A_PIXEL)
                        * number(source, "picscale" + axis, 100)
                        / 100);
    }

    private static long number(String source, String word, int usual) {
        Matcher found = Pattern.compile("\\\\" + word + "([1-9]\\d{0,7})").matcher(source);
        return found.find() ? Integer.parseInt(found.group(1)) : usual;
    }

    /** Puts a file's header before the first thing in the data that reads as a bitmap's header. */
    private static byte[] asBitmapFile(byte[] data) {
        ByteBuffer in = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + INFO_HEADER < data.length; at += 2) {
            if (in.getInt(at) == INFO_HEADER && in.getShort(at + 12) == 1) {
                int depth = in.getShort(at + 14);
                int colours = in.getInt(at + 32) != 0 || depth > Byte.SIZE ? in.getInt(at + 32) : 1 << depth;
                int masks = in.getInt(at + 16) == 3 ? 3 : 0;
                ByteBuffer file =
                        ByteBuffer.allocate(FILE_HEADER + data.length - at).order(ByteOrder.LITTLE_ENDIAN);
                file.put((byte) 'B').put((byte) 'M').putInt(file.capacity()).putInt(0);
                return file.putInt(FILE_HEADER + INFO_HEADER + (colours + masks) * Integer.BYTES)
                        .put(data, at, data.length - at)
                        .array();
            }
        }
        return data;
    }

    private static Optional<BufferedImage> decode(byte[] file) {
        try (javax.imageio.stream.ImageInputStream in =
                new javax.imageio.stream.MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            javax.imageio.ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            return (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS
                    ? Optional.empty()
                    : Optional.of(reader.read(0));
        } catch (IOException | RuntimeException e) {
            // Java's decoders throw all sorts for a broken picture, and the text around it is still worth showing.
            return Optional.empty();
        }
    }
}
