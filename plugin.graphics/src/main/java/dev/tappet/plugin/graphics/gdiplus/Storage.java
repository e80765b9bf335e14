package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdiplus.Codec.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pictures in files and streams, with their frames and properties. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Storage extends Flat {
    private Storage() {}

    /** Where a file's bytes go. */
    interface Destination {
        void take(byte[] file) throws IOException;
    }

    /** A file that is given its pages one by one. */
    record Book(Codec codec, Options options, List<Picture> pages, Destination destination) {}

    private static final int MANY_FRAMES = 18, FLUSH = 20, FIRST_TURN = 13, LAST_TURN = 17;
    private static final int CODEC_INFO = 104, CODEC_TEXTS = 256, PROPERTY_ITEM = 24;
    private static final int MEMORY_BITMAP = 0xB96B3CAA;
    private static final long LARGEST_FILE = 1 << 30;
    private static final List<Codec> ENCODERS = List.of(Codec.BMP, Codec.JPEG, Codec.GIF, Codec.TIFF, Codec.PNG);
    private static final Map<Integer, String> GUID_ENDS = Map.of(
            Options.QUALITY,
            "4afa2d459cdd5db35105e7eb",
            Options.DEPTH,
            "66ad7c4c9a1838a2310b8337",
            Options.COMPRESSION,
            "d4ccee448eba3fbf8be4fc58");

    /** Reads a BMP, GIF, ICO, JPEG, PNG or TIFF file. */
    @Dll.Function("GdipLoadImageFromFile GdipLoadImageFromFileICM")
    public static int gdipLoadImageFromFile(ScriptContext context, Buffer name, Buffer made) {
        return load(context, name, made, OUT_OF_MEMORY);
    }

    /** Reads a BMP, GIF, ICO, JPEG, PNG or TIFF file. */
    @Dll.Function("GdipCreateBitmapFromFile GdipCreateBitmapFromFileICM")
    public static int gdipCreateBitmapFromFile(ScriptContext context, Buffer name, Buffer made) {
        return load(context, name, made, INVALID_PARAMETER);
    }

    /** Reads a picture from a stream. */
    @Dll.Function(
            "GdipLoadImageFromStream GdipLoadImageFromStreamICM GdipCreateBitmapFromStream GdipCreateBitmapFromStreamICM")
    @Support(level = PARTIAL, on = LINUX, lacks = "It reads no icons.")
    public static int gdipLoadImageFromStream(ScriptContext context, Streams.Block stream, Buffer made)
            throws IOException {
        return give(context, made, DllError.require(Codec.read(context, stream.content()), DllError.INVALID_PARAMETER));
    }

    /** Saves a picture. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "Properties are not saved, a BMP file has no alpha, and a TIFF file is compressed by LZW or not at all.")
    public static int gdipSaveImageToFile(
            ScriptContext context, Picture image, Buffer name, Buffer encoder, Buffer options) {
        Path file = Dlls.file(context, name.asWide().text());
        return save(image, encoder, options, bytes -> AtomicFile.writeEvenIfOpen(file, output -> output.write(bytes)));
    }

    /** Writes a picture to a stream. */
    public static int gdipSaveImageToStream(Picture image, Streams.Block stream, Buffer encoder, Buffer options) {
        int start = stream.position;
        return save(image, encoder, options, bytes -> stream.write(start, bytes));
    }

    /** Adds a page to the TIFF file that a picture began. */
    public static int gdipSaveAddImage(Picture image, Picture page, Buffer options) {
        Book book = DllError.require(image.book, DllError.INVALID_PARAMETER);
        book.pages.add(page.copy());
        return 0;
    }

    /** Adds a picture to the TIFF file that it began, or ends that. */
    public static int gdipSaveAdd(Picture image, Buffer options) {
        check(image.book != null);
        return Options.at(options).get(Options.SAVE_FLAG, 0) == FLUSH
                ? finish(image)
                : gdipSaveAddImage(image, image, options);
    }

    /** Gives the GUID of the format that a picture was read in. */
    public static void gdipGetImageRawFormat(Picture image, Buffer guid) {
        storeFormat(guid, image.codec == null ? MEMORY_BITMAP : image.codec.formatId);
    }

    /** Counts the encoders, and the bytes of their list. */
    public static void gdipGetImageEncodersSize(Buffer count, Buffer size) {
        count.setInts(ENCODERS.size());
        size.setInts(ENCODERS.size() * (CODEC_INFO + CODEC_TEXTS));
    }

    /** Counts the decoders, and the bytes of their list. */
    public static void gdipGetImageDecodersSize(Buffer count, Buffer size) {
        count.setInts(Codec.values().length);
        size.setInts(Codec.values().length * (CODEC_INFO + CODEC_TEXTS));
    }

    /** Lists the encoders. */
    public static void gdipGetImageEncoders(int count, int size, Buffer list) {
        list(ENCODERS, list);
    }

    /** Lists the decoders. */
    public static void gdipGetImageDecoders(int count, int size, Buffer list) {
        list(List.of(Codec.values()), list);
    }

    /** Gives the bytes of the list of what an encoder takes. */
    public static void gdipGetEncoderParameterListSize(Picture image, Buffer encoder, Buffer size) {
        size.setInts(8 + Math.max(1, optionsOf(encoder).size()) * (Options.ENTRY + 8));
    }

    /** Lists what an encoder takes. */
    public static void gdipGetEncoderParameterList(Picture image, Buffer encoder, int size, Buffer list) {
        List<List<Integer>> options = optionsOf(encoder);
        list.setInts(options.size());
        for (int i = 0; i < options.size(); i++) {
            List<Integer> option = options.get(i);
            Buffer entry = list.plus(8 + i * Options.ENTRY);
            Buffer values = list.plus(8 + options.size() * Options.ENTRY + 8 * i);
            boolean isRange = option.get(0) == Options.QUALITY;
            storeGuid(entry, option.get(0), GUID_ENDS.getOrDefault(option.get(0), ""));
            entry.plus(16).setInts(isRange ? 1 : 2, isRange ? 6 : 4);
            entry.plus(24).setLongs(values.address());
            values.setInts(option.get(1), option.get(2));
        }
    }

    /** Gives 1, since frames are either times or pages. */
    public static void gdipImageGetFrameDimensionsCount(Picture image, Buffer count) {
        count.setInts(1);
    }

    /** Tells whether frames are times or pages. */
    public static void gdipImageGetFrameDimensionsList(Picture image, Buffer guid) {
        storeGuid(
                guid,
                image.codec == Codec.GIF ? 0x6AEDBD6D : 0x7462DC86,
                image.codec == Codec.GIF ? "b53f8a4183a67f45229dc872" : "80617e4c8e3fee7333a7a483");
    }

    /** Counts a picture's frames. */
    public static void gdipImageGetFrameCount(Picture image, Buffer dimension, Buffer count) {
        count.setInts(Math.max(1, image.frames.size()));
    }

    /** Makes a picture show one of its frames. */
    public static void gdipImageSelectActiveFrame(Picture image, Buffer dimension, int index) {
        check(index >= 0 && index < Math.max(1, image.frames.size()));
        if (!image.frames.isEmpty()) {
            Bitmap frame = image.frames.get(index);
            image.replace(frame.crop(0, 0, frame.width(), frame.height()));
        }
    }

    /** Counts a picture's properties. */
    public static void gdipGetPropertyCount(Picture image, Buffer count) {
        count.setInts(image.properties.size());
    }

    /** Lists a picture's properties. */
    public static void gdipGetPropertyIdList(Picture image, int count, Buffer ids) {
        check(count == image.properties.size());
        ids.setInts(image.properties.keySet().stream().mapToInt(id -> id).toArray());
    }

    /** Gives the bytes of a PropertyItem. */
    public static int gdipGetPropertyItemSize(Picture image, int id, Buffer size) {
        Picture.Property property = image.properties.get(id);
        return property != null && size.setInts(PROPERTY_ITEM + property.value().limit()) ? 0 : PROPERTY_NOT_FOUND;
    }

    /** Fills a PropertyItem. */
    public static int gdipGetPropertyItem(Picture image, int id, int size, Buffer item) {
        Picture.Property property = image.properties.get(id);
        if (property == null) {
            return PROPERTY_NOT_FOUND;
        }
        check(size >= PROPERTY_ITEM + property.value().limit());
        item.setInts(id, property.value().limit(), property.type());
        item.plus(16).setLongs(item.address() + PROPERTY_ITEM);
        item.plus(PROPERTY_ITEM).write(property.value().array());
        return 0;
    }

    /** Writes the file that a picture began, if it began one, and returns the status. */
    static int finish(Picture image) {
        Book book = image.book;
        image.book = null;
        return book == null ? 0 : write(book);
    }

    private static int load(ScriptContext context, Buffer name, Buffer made, int failure) {
        try {
            Path file = Dlls.file(context, name.asWide().text());
            if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
                return failure;
            }
            Picture picture = Codec.read(context, Files.readAllBytes(file));
            if (picture == null) {
                picture = new Picture(context, context.service(Bitmaps.class).read(file, 32), Pixels.ARGB);
                picture.codec = Codec.ICO;
            }
            return give(context, made, picture);
        } catch (IOException e) {
            return failure;
        }
    }

    private static int save(Picture image, Buffer encoder, Buffer parameters, Destination destination) {
        Codec codec = encoderAt(encoder);
        if (codec == null) {
            return UNKNOWN_FORMAT;
        }
        Options options = Options.at(parameters);
        Book book = new Book(codec, options, new ArrayList<>(List.of(image.copy())), destination);
        int turn = options.get(Options.TRANSFORMATION, 0);
        if (turn >= FIRST_TURN && turn <= LAST_TURN) {
            Images.gdipImageRotateFlip(book.pages.get(0), List.of(1, 2, 3, 4, 6).get(turn - FIRST_TURN));
        }
        image.book = codec == Codec.TIFF && options.get(Options.SAVE_FLAG, 0) == MANY_FRAMES ? book : image.book;
        return write(book);
    }

    private static int write(Book book) {
        try {
            book.destination.take(book.codec.write(book.pages, book.options));
            return 0;
        } catch (IOException e) {
            return WIN32_ERROR;
        }
    }

    private static @Nullable Codec encoderAt(Buffer guid) {
        return ENCODERS.stream()
                .filter(codec -> codec.id == guid.getInt(0))
                .findFirst()
                .orElse(null);
    }

    /** Each with two values, or with the ends of its range. */
    private static List<List<Integer>> optionsOf(Buffer encoder) {
        return switch (DllError.require(encoderAt(encoder), DllError.INVALID_PARAMETER)) {
            case JPEG -> List.of(List.of(Options.QUALITY, 0, 100));
            case TIFF -> List.of(List.of(Options.COMPRESSION, 2, 6), List.of(Options.DEPTH, 24, 32));
            default -> List.of();
        };
    }

    private static void list(List<Codec> codecs, Buffer list) {
        Buffer texts = list.plus(codecs.size() * CODEC_INFO).asWide();
        for (int i = 0; i < codecs.size(); i++) {
            Codec codec = codecs.get(i);
            Buffer entry = list.plus(i * CODEC_INFO);
            storeGuid(entry, codec.id, "041ad3119a730000f81ef32e");
            storeFormat(entry.plus(16), codec.formatId);
            List<String> facts = List.of(
                    "Built-in " + codec + " Codec",
                    "",
                    codec.name(),
                    codec.extensions,
                    codec == Codec.ICO
                            ? "image/x-icon"
                            : "image/" + codec.name().toLowerCase(Locale.ROOT));
            for (int field = 0; field < facts.size(); field++) {
                entry.plus(32 + Long.BYTES * field).setLongs(facts.get(field).isEmpty() ? 0 : texts.address());
                texts = texts.plus(2 * (texts.put(facts.get(field)) + 1));
            }
            entry.plus(72).setInts(ENCODERS.contains(codec) ? 0x10007 : 0x10006, 1, 0, 0);
        }
    }

    private static void storeFormat(Buffer guid, int id) {
        storeGuid(guid, id, "2807d3119d7b0000f81ef32e");
    }

    private static void storeGuid(Buffer guid, int first, String rest) {
        guid.bytes(16).putInt(first).put(HexFormat.of().parseHex(rest));
    }
}
