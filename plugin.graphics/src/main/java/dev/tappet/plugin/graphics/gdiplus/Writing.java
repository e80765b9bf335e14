package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Gdi;
import dev.tappet.plugin.graphics.gdiplus.Layout.Format;
import dev.tappet.plugin.graphics.gdiplus.Typeface.Sized;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.RenderingHints;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fonts, string formats and text. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Writing extends Flat {
    private Writing() {}

    /** The fonts that a script has loaded. */
    record Shelf(List<Font> fonts) {}

    /** Finds a font family, in a collection if that is given. */
    @Support(level = PARTIAL, on = LINUX, lacks = "A font that is not installed has another stand in for it.")
    public static int gdipCreateFontFamilyFromName(
            ScriptContext context, Buffer name, @Nullable Shelf collection, Buffer made) {
        String wanted = name.asWide().text();
        if (collection == null) {
            return wanted.isEmpty() ? FAMILY_NOT_FOUND : give(context, made, Typeface.named(context, wanted));
        }
        return collection.fonts.stream()
                .filter(font -> font.getFamily(Locale.ROOT).equalsIgnoreCase(wanted)
                        || font.getFontName(Locale.ROOT).equalsIgnoreCase(wanted))
                .findFirst()
                .map(font -> give(context, made, Typeface.from(wanted, font)))
                .orElse(FAMILY_NOT_FOUND);
    }

    /** Gives the usual family without serifs. */
    public static int gdipGetGenericFontFamilySansSerif(ScriptContext context, Buffer made) {
        return give(context, made, Typeface.named(context, "Microsoft Sans Serif"));
    }

    /** Releases a font family. */
    public static void gdipDeleteFontFamily(ScriptContext context, long family) {
        Dlls.close(context, family, Typeface.class);
    }

    /** Gives a family's name. */
    public static void gdipGetFamilyName(Typeface family, Buffer name) {
        name.asWide().put(family.name(), 32);
    }

    /** Gives the units in a family's size. */
    public static void gdipGetEmHeight(Typeface family, int style, Buffer units) {
        storeShort(units, Typeface.EM);
    }

    /** Gives the units above the base line. */
    public static void gdipGetCellAscent(Typeface family, int style, Buffer units) {
        storeShort(units, family.ascent());
    }

    /** Gives the units below the base line. */
    public static void gdipGetCellDescent(Typeface family, int style, Buffer units) {
        storeShort(units, family.descent());
    }

    /** Gives the units from line to line. */
    public static void gdipGetLineSpacing(Typeface family, int style, Buffer units) {
        storeShort(units, family.spacing());
    }

    /** Makes an empty collection of fonts. */
    public static int gdipNewPrivateFontCollection(ScriptContext context, Buffer made) {
        return give(context, made, new Shelf(new ArrayList<>()));
    }

    /** Releases a collection of fonts. */
    public static void gdipDeletePrivateFontCollection(ScriptContext context, Buffer collection) {
        Dlls.close(context, collection.getLong(0), Shelf.class);
    }

    /** Adds the fonts in a file to a collection. */
    public static int gdipPrivateAddFontFile(ScriptContext context, Shelf collection, Buffer file) {
        try {
            return add(
                    context,
                    collection,
                    Files.readAllBytes(Dlls.file(context, file.asWide().text())));
        } catch (IOException e) {
            return FILE_NOT_FOUND;
        }
    }

    /** Adds the fonts in some memory to a collection. */
    public static int gdipPrivateAddMemoryFont(ScriptContext context, Shelf collection, Buffer font, int size) {
        return add(context, collection, font.read(size));
    }

    /** Counts the families in a collection. */
    public static void gdipGetFontCollectionFamilyCount(Shelf collection, Buffer count) {
        count.setInts(families(collection).size());
    }

    /** Gives the families in a collection. */
    public static void gdipGetFontCollectionFamilyList(
            ScriptContext context, Shelf collection, int room, Buffer families, Buffer count) {
        long[] handles = families(collection).stream()
                .limit(Math.max(0, room))
                .mapToLong(font -> open(context, Typeface.from(font.getFamily(Locale.ROOT), font)))
                .toArray();
        families.setLongs(handles);
        count.setInts(handles.length);
    }

    /** Makes a font. */
    public static int gdipCreateFont(
            ScriptContext context, Typeface family, float size, int style, int unit, Buffer made) {
        check(size > 0);
        return give(context, made, new Sized(family, size, style, unit));
    }

    /** Makes a font like that of a device context. */
    public static int gdipCreateFontFromDC(ScriptContext context, long device, Buffer made) {
        Lettering font = Gdi.letteringOf(context, device);
        return give(
                context,
                made,
                new Sized(
                        Typeface.named(context, font.name()),
                        (float) font.points(),
                        font.attributes() | (font.weight() >= 600 ? 1 : 0),
                        3));
    }

    /** Releases a font. */
    public static void gdipDeleteFont(ScriptContext context, long font) {
        Dlls.close(context, font, Sized.class);
    }

    /** Gives the pixels from line to line. */
    public static void gdipGetFontHeight(Sized font, long graphics, Buffer height) {
        store(height, font.spacing());
    }

    /** Gives a font's size. */
    public static void gdipGetFontSize(Sized font, Buffer size) {
        store(size, font.size());
    }

    /** Gives a font's style. */
    public static void gdipGetFontStyle(Sized font, Buffer style) {
        style.setInts(font.style());
    }

    /** Gives a font's family. */
    public static int gdipGetFamily(ScriptContext context, Sized font, Buffer made) {
        return give(context, made, font.family());
    }

    /** Makes a string format. */
    public static int gdipCreateStringFormat(ScriptContext context, int flags, int language, Buffer made) {
        Format format = new Format();
        format.flags = flags;
        return give(context, made, format);
    }

    /** Gives the usual string format. */
    public static int gdipStringFormatGetGenericDefault(ScriptContext context, Buffer made) {
        return give(context, made, new Format());
    }

    /** Gives a string format with no margins. */
    public static int gdipStringFormatGetGenericTypographic(ScriptContext context, Buffer made) {
        Format format = new Format();
        format.flags = 0x6004;
        format.trimming = 0;
        format.isTight = true;
        return give(context, made, format);
    }

    /** Releases a string format. */
    public static void gdipDeleteStringFormat(ScriptContext context, long format) {
        Dlls.close(context, format, Format.class);
    }

    /** Sets a string format's flags. */
    public static void gdipSetStringFormatFlags(Format format, int flags) {
        format.flags = flags;
    }

    /** Gives a string format's flags. */
    public static void gdipGetStringFormatFlags(Format format, Buffer flags) {
        flags.setInts(format.flags);
    }

    /** Says where text lies along its lines. */
    public static void gdipSetStringFormatAlign(Format format, int alignment) {
        format.alignment = alignment;
    }

    /** Tells where text lies along its lines. */
    public static void gdipGetStringFormatAlign(Format format, Buffer alignment) {
        alignment.setInts(format.alignment);
    }

    /** Says where the lines lie. */
    public static void gdipSetStringFormatLineAlign(Format format, int alignment) {
        format.lineAlignment = alignment;
    }

    /** Tells where the lines lie. */
    public static void gdipGetStringFormatLineAlign(Format format, Buffer alignment) {
        alignment.setInts(format.lineAlignment);
    }

    /** Says how text that has no room is cut. */
    @Support(level = PARTIAL, on = LINUX, lacks = "A path is cut at its end.")
    public static void gdipSetStringFormatTrimming(Format format, int trimming) {
        format.trimming = trimming;
    }

    /** Says whether an ampersand marks a key. */
    @Support(level = PARTIAL, on = LINUX, lacks = "The key is not underlined.")
    public static void gdipSetStringFormatHotkeyPrefix(Format format, int mode) {
        format.hotkeys = mode;
    }

    /** Says which characters are to be measured. */
    public static void gdipSetStringFormatMeasurableCharacterRanges(Format format, int count, Buffer ranges) {
        format.ranges = ints(ranges, 2 * count);
    }

    /** Counts the ranges that are to be measured. */
    public static void gdipGetStringFormatMeasurableCharacterRangeCount(Format format, Buffer count) {
        count.setInts(format.ranges.length / 2);
    }

    /** Draws text in a RectF. */
    public static void gdipDrawString(
            Canvas graphics, Buffer text, int length, Sized font, Buffer rect, @Nullable Format format, Brush brush) {
        Rectangle2D box = box(rect);
        Layout layout = new Layout(text.asWide().text(length), font, box, format);
        Rectangle2D bounds = layout.bounds();
        graphics.draw(
                box(
                        bounds.getX() - font.em(),
                        bounds.getY() - font.em(),
                        bounds.getWidth() + 2 * font.em(),
                        bounds.getHeight() + 2 * font.em()),
                false,
                pen -> {
                    if (!box.isEmpty() && (format == null || !format.has(Layout.NO_CLIP))) {
                        pen.clip(box);
                    }
                    boolean isJagged = graphics.state.textHint == 1 || graphics.state.textHint == 2;
                    pen.setRenderingHint(
                            RenderingHints.KEY_TEXT_ANTIALIASING,
                            isJagged
                                    ? RenderingHints.VALUE_TEXT_ANTIALIAS_OFF
                                    : RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                    pen.setRenderingHint(
                            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
                    pen.setPaint(brush.paint());
                    layout.draw(pen);
                });
    }

    /** Gives the RectF that text would take, and how much of it has room. */
    public static void gdipMeasureString(
            Canvas graphics,
            Buffer text,
            int length,
            Sized font,
            Buffer rect,
            @Nullable Format format,
            Buffer bounds,
            Buffer fitted,
            Buffer lines) {
        Layout layout = new Layout(text.asWide().text(length), font, box(rect), format);
        store(bounds, layout.bounds());
        fitted.setInts(layout.fitted());
        lines.setInts(layout.lineCount());
    }

    /** Sets a region to each range of a string format. */
    public static void gdipMeasureCharacterRanges(
            ScriptContext context,
            Canvas graphics,
            Buffer text,
            int length,
            Sized font,
            Buffer rect,
            Format format,
            int count,
            Buffer regions) {
        check(count >= format.ranges.length / 2);
        Layout layout = new Layout(text.asWide().text(length), font, box(rect), format);
        for (int i = 0; i < format.ranges.length / 2; i++) {
            Areas.combine(
                    Dlls.held(context, regions.getLong(i * Long.BYTES), Area.class),
                    layout.areaOf(format.ranges[2 * i], format.ranges[2 * i + 1]),
                    0);
        }
    }

    /** Adds the outlines of letters to a path. */
    public static void gdipAddPathString(
            Outline path,
            Buffer text,
            int length,
            Typeface family,
            int style,
            float size,
            Buffer rect,
            @Nullable Format format) {
        check(size > 0);
        new Layout(text.asWide().text(length), new Sized(family, size, style, 2), box(rect), format).addTo(path);
    }

    private static void storeShort(Buffer into, int value) {
        into.bytes(Short.BYTES).putShort((short) value);
    }

    private static List<Font> families(Shelf shelf) {
        Set<String> seen = new HashSet<>();
        return shelf.fonts.stream()
                .filter(font -> seen.add(font.getFamily(Locale.ROOT)))
                .toList();
    }

    private static int add(ScriptContext context, Shelf shelf, byte[] file) {
        Gdi.readyJava2d(context);
        try {
            shelf.fonts.addAll(List.of(Font.createFonts(new ByteArrayInputStream(file))));
            return 0;
        } catch (FontFormatException | IOException e) {
            return FILE_NOT_FOUND;
        }
    }
}
