package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdiplus.Attributes.Step;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Image attributes and effects. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Adjustments extends Flat {
    private Adjustments() {}

    private static final String NEAR =
            "Except for a matrix and a table, the colours are near to those of Windows, and not the same. A blur does not enlarge a picture.";

    /** Makes attributes that change nothing. */
    public static int gdipCreateImageAttributes(ScriptContext context, Buffer made) {
        return give(context, made, new Attributes());
    }

    /** Releases attributes. */
    public static void gdipDisposeImageAttributes(ScriptContext context, long attributes) {
        Dlls.close(context, attributes, Attributes.class);
    }

    /** Makes attributes change nothing. */
    public static void gdipResetImageAttributes(Attributes attributes, int kind) {
        attributes.steps.remove(kind);
    }

    /** Says how a texture repeats. */
    @Support(level = PARTIAL, on = LINUX, lacks = "A picture that is drawn does not repeat.")
    public static void gdipSetImageAttributesWrapMode(Attributes attributes, int wrap) {
        attributes.wrap = wrap;
    }

    /** Sets a colour matrix, which may leave out greys (1) or have another for them (2). */
    public static void gdipSetImageAttributesColorMatrix(
            Attributes attributes, int kind, boolean isOn, Buffer matrix, Buffer forGreys, int flags) {
        attributes.set(kind, Step.MATRIX, isOn, () -> {
            IntUnaryOperator colours = Colours.matrix(floats(matrix, 25));
            IntUnaryOperator greys = flags == 2 ? Colours.matrix(floats(forGreys, 25)) : pixel -> pixel;
            return flags == 0
                    ? colours
                    : pixel -> ((pixel & 0xFF) * 0x010101 == (pixel & Bitmap.RGB) ? greys : colours).applyAsInt(pixel);
        });
    }

    /** Makes a range of colours clear. */
    public static void gdipSetImageAttributesColorKeys(
            Attributes attributes, int kind, boolean isOn, int low, int high) {
        attributes.set(
                kind,
                Step.KEY,
                isOn,
                () -> pixel -> isBetween(pixel, low, high, 0xFF)
                                && isBetween(pixel, low, high, 0xFF00)
                                && isBetween(pixel, low, high, 0xFF0000)
                        ? 0
                        : pixel);
    }

    /** Replaces some colours with others. */
    public static void gdipSetImageAttributesRemapTable(
            Attributes attributes, int kind, boolean isOn, int count, Buffer pairs) {
        attributes.set(kind, Step.REMAP, isOn, () -> {
            int[] colours = ints(pairs, 2 * count);
            Map<Integer, Integer> table = new HashMap<>();
            IntStream.range(0, count).forEach(i -> table.putIfAbsent(colours[2 * i], colours[2 * i + 1]));
            return pixel -> table.getOrDefault(pixel, pixel);
        });
    }

    /** Raises each channel to a power. */
    public static void gdipSetImageAttributesGamma(Attributes attributes, int kind, boolean isOn, float gamma) {
        attributes.set(kind, Step.GAMMA, isOn, () -> Colours.curve(level -> Math.pow(level, gamma)));
    }

    /** Makes each channel full or empty. */
    public static void gdipSetImageAttributesThreshold(Attributes attributes, int kind, boolean isOn, float threshold) {
        attributes.set(kind, Step.THRESHOLD, isOn, () -> Colours.curve(level -> level > threshold ? 1 : 0));
    }

    /** Makes the effect with a GUID, which comes by a pointer or as two halves. */
    public static int gdipCreateEffect(ScriptContext context, Object... arguments) {
        int id = arguments.length > 2
                ? (int) Dlls.integer(arguments, 0)
                : Dlls.pointer(context, arguments, 0, true).getInt(0);
        return Stream.of(Effect.Kind.values())
                .filter(kind -> kind.id == id)
                .findFirst()
                .map(kind ->
                        give(context, Dlls.pointer(context, arguments, arguments.length - 1, true), new Effect(kind)))
                .orElse(WIN32_ERROR);
    }

    /** Releases an effect. */
    public static void gdipDeleteEffect(ScriptContext context, long effect) {
        Dlls.close(context, effect, Effect.class);
    }

    /** Sets an effect's parameters. */
    public static void gdipSetEffectParameters(Effect effect, Buffer parameters, int size) {
        check(size >= effect.kind.size);
        effect.parameters = ByteBuffer.wrap(parameters.read(effect.kind.size)).order(ByteOrder.LITTLE_ENDIAN);
        if (effect.kind == Effect.Kind.RED_EYE) {
            effect.eyes = IntStream.range(0, parameters.getInt(0))
                    .mapToObj(i -> edges(parameters.follow(8).plus(16 * i)))
                    .toList();
        }
    }

    /** Gives the bytes of an effect's parameters. */
    public static void gdipGetEffectParameterSize(Effect effect, Buffer size) {
        size.setInts(effect.kind.size);
    }

    /** Gives an effect's parameters. */
    public static void gdipGetEffectParameters(Effect effect, Buffer size, Buffer parameters) {
        check(size.getInt(0) >= effect.kind.size);
        parameters.write(effect.parameters.array());
    }

    /** Applies an effect to a picture, or to a RECT of it. */
    @Support(level = PARTIAL, on = LINUX, lacks = NEAR)
    public static void gdipBitmapApplyEffect(Picture image, Effect effect, Buffer rect) {
        Rectangle part = partOf(image, rect);
        Bitmap changed = effect.applied(image.part(part));
        image.canvas()
                .getRaster()
                .setDataElements(
                        part.x,
                        part.y,
                        part.width,
                        part.height,
                        (image.keepsAlpha() ? changed : changed.opaque()).pixels());
        image.drawn(part);
    }

    /** Copies a picture, or a RECT of it, with an effect. */
    @Support(level = PARTIAL, on = LINUX, lacks = NEAR)
    public static int gdipBitmapCreateApplyEffect(
            ScriptContext context, Buffer images, int count, Effect effect, Buffer rect, Buffer used, Buffer made) {
        Picture image = Dlls.held(context, images.getLong(0), Picture.class);
        Rectangle part = partOf(image, rect);
        used.setInts(part.x, part.y, part.x + part.width, part.y + part.height);
        return give(context, made, new Picture(context, effect.applied(image.part(part)), Pixels.ARGB));
    }

    private static Rectangle partOf(Picture image, Buffer rect) {
        return rect.isNull() ? image.bounds() : edges(rect).intersection(image.bounds());
    }

    private static Rectangle edges(Buffer rect) {
        return new Rectangle(
                rect.getInt(0), rect.getInt(4), rect.getInt(8) - rect.getInt(0), rect.getInt(12) - rect.getInt(4));
    }

    private static boolean isBetween(int pixel, int low, int high, int mask) {
        return (pixel & mask) >= (low & mask) && (pixel & mask) <= (high & mask);
    }
}
