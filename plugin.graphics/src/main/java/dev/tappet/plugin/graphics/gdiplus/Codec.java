package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.NodeList;

/** A format of picture files, with the numbers that its two GUIDs start with. */
enum Codec {
    BMP(0x557CF400, 0xB96B3CAB, "*.BMP;*.DIB;*.RLE"),
    JPEG(0x557CF401, 0xB96B3CAE, "*.JPG;*.JPEG;*.JPE;*.JFIF"),
    GIF(0x557CF402, 0xB96B3CB0, "*.GIF"),
    TIFF(0x557CF405, 0xB96B3CB1, "*.TIF;*.TIFF"),
    PNG(0x557CF406, 0xB96B3CAF, "*.PNG"),
    ICO(0x557CF407, 0xB96B3CB5, "*.ICO");

    /** What an EncoderParameters asks for, by the first number of each GUID. */
    record Options(Map<Integer, Integer> values) {
        static final int QUALITY = 0x1D5BE4B5,
                DEPTH = 0x66087055,
                COMPRESSION = 0xE09D739D,
                SAVE_FLAG = 0x292266FC,
                TRANSFORMATION = 0x8D0EB2D1;
        static final int ENTRY = 32;

        static Options at(Buffer list) {
            Map<Integer, Integer> values = new HashMap<>();
            for (int i = 0; !list.isNull() && i < list.getInt(0); i++) {
                Buffer entry = list.plus(8 + i * ENTRY);
                if (entry.follow(24).has(Integer.BYTES)) {
                    values.put(entry.getInt(0), entry.follow(24).getInt(0));
                }
            }
            return new Options(values);
        }

        int get(int key, int usual) {
            return values.getOrDefault(key, usual);
        }
    }

    static final int FRAME_DELAY = 0x5100;

    private static final String STANDARD = "javax_imageio_1.0";
    private static final double MILLIMETRES_PER_INCH = 25.4;

    final int id;
    final int formatId;
    final String extensions;

    Codec(int id, int formatId, String extensions) {
        this.id = id;
        this.formatId = formatId;
        this.extensions = extensions;
    }

    /** Decodes a file by its content, or gives {@code null} if the JDK has no reader for that. */
    static @Nullable Picture read(ScriptContext context, byte[] file) throws IOException {
        Bitmaps bitmaps = context.service(Bitmaps.class);
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            String format = reader == null ? "" : reader.getFormatName().toUpperCase(Locale.ROOT);
            Codec codec = Stream.of(values())
                    .filter(known -> !format.isEmpty() && known.name().startsWith(format))
                    .findFirst()
                    .orElse(null);
            if (reader == null || codec == null) {
                return null;
            }
            try {
                reader.setInput(input);
                return codec.read(context, bitmaps, reader, file);
            } catch (RuntimeException e) {
                // The JDK's decoders answer some damage with unchecked exceptions.
                throw new IOException(e);
            } finally {
                reader.dispose();
            }
        }
    }

    byte[] write(List<Picture> pages, Options options) throws IOException {
        List<BufferedImage> images =
                pages.stream().map(page -> imageFor(page, options)).toList();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(name()).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            if (this == JPEG) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionQuality(Math.max(0, Math.min(100, options.get(Options.QUALITY, 75))) / 100f);
            } else if (this == TIFF && options.get(Options.COMPRESSION, 2) != 6) {
                settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                settings.setCompressionType("LZW");
            }
            writer.setOutput(output);
            if (this == TIFF) {
                writer.prepareWriteSequence(null);
            }
            for (int i = 0; i < images.size(); i++) {
                IIOImage page = new IIOImage(
                        images.get(i),
                        null,
                        resolved(
                                writer.getDefaultImageMetadata(new ImageTypeSpecifier(images.get(i)), settings),
                                pages.get(i)));
                if (this == TIFF) {
                    writer.writeToSequence(page, settings);
                } else {
                    writer.write(null, page, settings);
                }
            }
            if (this == TIFF) {
                writer.endWriteSequence();
            }
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** With a picture's resolution, in the units that each of the JDK's writers really takes. */
    private IIOMetadata resolved(IIOMetadata facts, Picture picture) throws IOException {
        if (this == JPEG) {
            IIOMetadataNode root = (IIOMetadataNode) facts.getAsTree(facts.getNativeMetadataFormatName());
            IIOMetadataNode header = find(root, "app0JFIF");
            header.setAttribute("resUnits", "1");
            header.setAttribute(
                    "Xdensity", String.valueOf(Math.max(1, Math.min(0xFFFF, Math.round(picture.dotsAcross)))));
            header.setAttribute(
                    "Ydensity", String.valueOf(Math.max(1, Math.min(0xFFFF, Math.round(picture.dotsDown)))));
            facts.setFromTree(facts.getNativeMetadataFormatName(), root);
        } else if (this == PNG) {
            IIOMetadataNode root = new IIOMetadataNode(facts.getNativeMetadataFormatName());
            IIOMetadataNode size = new IIOMetadataNode("pHYs");
            size.setAttribute(
                    "pixelsPerUnitXAxis", String.valueOf(Math.round(picture.dotsAcross * 1000 / MILLIMETRES_PER_INCH)));
            size.setAttribute(
                    "pixelsPerUnitYAxis", String.valueOf(Math.round(picture.dotsDown * 1000 / MILLIMETRES_PER_INCH)));
            size.setAttribute("unitSpecifier", "meter");
            root.appendChild(size);
            facts.mergeTree(facts.getNativeMetadataFormatName(), root);
        }
        return facts;
    }

    private BufferedImage imageFor(Picture picture, Options options) {
        Pixels pixels = picture.pixels;
        boolean keepsAlpha =
                this != JPEG && this != BMP && options.get(Options.DEPTH, pixels.hasAlpha() ? 32 : 24) == 32;
        int type = keepsAlpha
                ? BufferedImage.TYPE_INT_ARGB
                : this != BMP
                        ? BufferedImage.TYPE_INT_RGB
                        : switch (pixels.format()) {
                            case Pixels.RGB555 -> BufferedImage.TYPE_USHORT_555_RGB;
                            case Pixels.RGB565 -> BufferedImage.TYPE_USHORT_565_RGB;
                            default -> BufferedImage.TYPE_3BYTE_BGR;
                        };
        int[] all = picture.bitmap().pixels();
        if (this == JPEG || !pixels.isIndexed() || pixels.palette().isEmpty()) {
            BufferedImage image = new BufferedImage(picture.width(), picture.height(), type);
            image.setRGB(0, 0, picture.width(), picture.height(), all, 0, picture.width());
            return image;
        }
        int[] palette = pixels.palette().stream().mapToInt(colour -> colour).toArray();
        BufferedImage image = new BufferedImage(
                picture.width(),
                picture.height(),
                pixels.depth() < 8 ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(pixels.depth(), palette.length, palette, 0, this != BMP, -1, DataBuffer.TYPE_BYTE));
        Map<Integer, Integer> numbers = new HashMap<>();
        image.getRaster()
                .setPixels(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        IntStream.of(all)
                                .map(pixel -> numbers.computeIfAbsent(pixel, pixels::nearest))
                                .toArray());
        return image;
    }

    private Picture read(ScriptContext context, Bitmaps bitmaps, ImageReader reader, byte[] file) throws IOException {
        List<Bitmap> frames = new ArrayList<>();
        int count = this == GIF || this == TIFF ? reader.getNumImages(true) : 1;
        ColorModel model = ColorModel.getRGBdefault();
        for (int i = 0; i < count; i++) {
            if (!Bitmap.isAllowed(reader.getWidth(i), reader.getHeight(i))) {
                throw new IOException("it is too large");
            }
            BufferedImage frame = reader.read(i);
            model = i == 0 ? frame.getColorModel() : model;
            frames.add(bitmaps.copyOf(frame));
        }
        Map<Integer, Picture.Property> properties = this == GIF ? Animation.compose(reader, frames) : Exif.of(file);
        Bitmap first = frames.get(0);
        Picture picture = new Picture(
                context,
                first.crop(0, 0, first.width(), first.height()),
                model.hasAlpha() || count > 1 || this == GIF ? Pixels.ARGB : Pixels.RGB24);
        if (model instanceof IndexColorModel table && !picture.keepsAlpha() && table.getPixelSize() <= 8) {
            picture.pixels = new Pixels(
                    table.getPixelSize() == 1
                            ? Pixels.MONO
                            : table.getPixelSize() <= 4 ? Pixels.INDEXED4 : Pixels.INDEXED8,
                    IntStream.range(0, table.getMapSize())
                            .mapToObj(table::getRGB)
                            .toList());
        } else if (this == BMP && model.getPixelSize() > 24) {
            picture.convert(Pixels.of(Pixels.RGB32));
        }
        picture.codec = this;
        picture.frames = count > 1 ? frames : List.of();
        picture.properties.putAll(properties);
        readResolution(reader, picture);
        return picture;
    }

    private void readResolution(ImageReader reader, Picture picture) {
        try {
            IIOMetadataNode facts = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree(STANDARD);
            picture.dotsAcross = dots(find(facts, "HorizontalPixelSize").getAttribute("value"));
            picture.dotsDown = dots(find(facts, "VerticalPixelSize").getAttribute("value"));
        } catch (IOException e) {
            // Cameras write headers that the JDK refuses, around pixels that it reads well.
            picture.dotsAcross = Flat.DOTS_PER_INCH;
        }
    }

    private static float dots(String millimetres) {
        double dots = millimetres.isEmpty() ? 0 : MILLIMETRES_PER_INCH / Double.parseDouble(millimetres);
        return dots >= 2 && dots < 100_000 ? Math.round(dots) : Flat.DOTS_PER_INCH;
    }

    /** The first element with a name, or an empty one. */
    static IIOMetadataNode find(IIOMetadataNode root, String name) {
        NodeList found = root.getElementsByTagName(name);
        return found.getLength() == 0 ? new IIOMetadataNode() : (IIOMetadataNode) found.item(0);
    }
}
