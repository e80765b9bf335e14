package dev.tappet.plugin.graphics.gdi;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Device.Setting;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.LineMetrics;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drawing and measuring text, in the fonts that the script's controls have. */
@Dll(
        value = "gdi32",
        inert =
                @Dll.Inert(
                        names = "RemoveFontResource* RemoveFontResourceEx* RemoveFontMemResourceEx",
                        result = 1,
                        cosmetic = true,
                        why = "Java cannot forget a font."))
@Needs(services = {Bitmaps.class, OwnWindowService.class, ScreenService.class})
public final class Texts {
    private static final int CENTRE = 1,
            RIGHT = 2,
            MIDDLE = 4,
            BOTTOM = 8,
            WRAPS = 0x10,
            ONE_LINE = 0x20,
            UNCLIPPED = 0x100,
            MEASURES = 0x400,
            NO_PREFIX = 0x800,
            ELLIPSIS = 0x8000;
    private static final int ALIGN_UPDATES = 1,
            ALIGN_RIGHT = 2,
            ALIGN_CENTRE = 6,
            ALIGN_BOTTOM = 8,
            ALIGN_BASELINE = 24;
    private static final int NOT_SMOOTH = 3;

    private Texts() {}

    /** Draws a line of text at a point, as the device's alignment says. */
    public static boolean textOut(Device device, int x, int y, Text text, int length) {
        String line = text.text(length);
        Font font = device.font();
        int alignment = device.get(Setting.ALIGNMENT);
        int width = widthOf(font, line);
        boolean updates = (alignment & ALIGN_UPDATES) != 0;
        int left = (alignment & ALIGN_CENTRE) == ALIGN_CENTRE ? width / 2 : (alignment & ALIGN_RIGHT) != 0 ? width : 0;
        int top = (alignment & ALIGN_BASELINE) == ALIGN_BASELINE
                ? ascentOf(font)
                : (alignment & ALIGN_BOTTOM) != 0 ? heightOf(font) : 0;
        AffineTransform place = AffineTransform.getTranslateInstance(
                updates ? device.set(Setting.X, device.get(Setting.X) + width) : x,
                updates ? device.get(Setting.Y) : y);
        place.rotate(-device.state.font.object().radians());
        place.translate(-left, -top);
        return drawLine(device, font, line, place, null);
    }

    /** Draws or measures text in a RECT as DT_ flags say, and returns how far down it reaches. */
    @Dll.Function("user32!DrawText* user32!DrawTextEx*")
    @Support(level = PARTIAL, on = LINUX, lacks = "It underlines no access key, and shortens only at the end.")
    public static int drawText(Device device, Text text, int length, Buffer rect, int flags) {
        Font font = device.font();
        Rectangle box = Geometry.read(rect);
        String plain = ((flags & NO_PREFIX) == 0 ? text.text(length).replaceAll("&(.)", "$1") : text.text(length))
                .replace("\t", "        ");
        List<String> lines = (flags & ONE_LINE) != 0
                ? List.of(plain.replaceAll("[\r\n]", ""))
                : plain.lines()
                        .flatMap(line -> (flags & WRAPS) == 0 ? Stream.of(line) : wrapped(font, line, box.width))
                        .toList();
        int height = Math.max(1, lines.size()) * heightOf(font);
        if ((flags & MEASURES) != 0) {
            Geometry.write(
                    new Rectangle(
                            box.x,
                            box.y,
                            lines.stream()
                                    .mapToInt(line -> widthOf(font, line))
                                    .max()
                                    .orElse(0),
                            height),
                    rect);
            return height;
        }
        int top = (flags & ONE_LINE) == 0
                ? 0
                : (flags & MIDDLE) != 0 ? (box.height - height) / 2 : (flags & BOTTOM) != 0 ? box.height - height : 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = (flags & ELLIPSIS) == 0 ? lines.get(i) : shortened(font, lines.get(i), box.width);
            int spare = box.width - widthOf(font, line);
            int left = (flags & CENTRE) != 0 ? spare / 2 : (flags & RIGHT) != 0 ? spare : 0;
            drawLine(
                    device,
                    font,
                    line,
                    AffineTransform.getTranslateInstance(box.x + left, box.y + top + i * heightOf(font)),
                    (flags & UNCLIPPED) == 0 ? box : null);
        }
        return top + height;
    }

    /** Fills a SIZE with the room that a line of text takes. */
    @Dll.Function("GetTextExtentPoint32* GetTextExtentPoint*")
    public static boolean measure(Device device, Text text, int length, Buffer size) {
        // Scripts that pass UTF-16 to the A form count on its length alone.
        return size.setInts(
                widthOf(device.font(), text.text(length).replace("\0", "")), length == 0 ? 0 : heightOf(device.font()));
    }

    /** Fills the sizes, the weight and the marks of a TEXTMETRIC. */
    public static boolean getTextMetrics(Device device, Text metrics) {
        Font font = device.font();
        Lettering lettering = device.state.font.object().lettering();
        int height = heightOf(font);
        metrics.plus(44 + 4 * metrics.unit())
                .setInts((device.state.font.object().fields().get(5) & Bitmap.RGB)
                        | ((widthOf(font, "i") == widthOf(font, "W") ? 0x36 : 0x27) << 24));
        return metrics.setInts(
                height,
                ascentOf(font),
                height - ascentOf(font),
                height - font.getSize(),
                0,
                widthOf(font, "x"),
                widthOf(font, "W"),
                lettering.weight(),
                0,
                96,
                96);
    }

    /** Copies the name of a device's font, and returns its length with the terminator. */
    public static int getTextFace(Device device, int room, Text name) {
        String face = device.state.font.object().name();
        return (name.isNull() ? face.length() : name.put(face, room)) + 1;
    }

    /** Calls back with the LOGFONT of each installed family, or of the one with a name, until that returns 0. */
    @Needs("DllCallAddress")
    @Support(level = PARTIAL, on = LINUX, lacks = "It gives each family once, with no metrics.")
    public static int enumFontFamiliesEx(ScriptContext context, Device device, Text wanted, long callback, long data) {
        Stock.of(context).readyJava2d(context);
        String only = wanted.isNull() ? "" : wanted.plus(28).text();
        NativeStruct struct = context.service(NativeMemory.class).create(context, "byte[512]");
        Buffer font = new Buffer(context, struct.address(context).address(), struct.bytes(), wanted.isWide());
        int answer = 1;
        for (String family :
                GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT)) {
            if (answer != 0 && (only.isEmpty() || only.equalsIgnoreCase(family))) {
                font.setInts(0, 0, 0, 0, 400);
                font.plus(28).put(family, 32);
                font.plus(28 + 32 * font.unit()).put(family, 64);
                font.plus(28 + 96 * font.unit()).put("Regular");
                answer = (int) Dlls.callBack(context, callback, font.address(), font.address() + 384, 4, data);
            }
        }
        return answer;
    }

    /** Lets the script's controls and drawings use the font in a file, and returns 1. */
    @Dll.Function("AddFontResource* AddFontResourceEx*")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "The font stays until the container ends, and no other program sees it.")
    public static int addFontFile(ScriptContext context, String file) throws IOException {
        return register(context, Files.readAllBytes(Dlls.file(context, file)));
    }

    /** Is as AddFontResource, for a font in memory. */
    @Support(level = PARTIAL, on = LINUX, lacks = "The font stays until the container ends.")
    public static long addFontMemResourceEx(ScriptContext context, Buffer font, int size, long reserved, Buffer count)
            throws IOException {
        count.setInts(register(context, font.read(size)));
        return HandleNumbers.next();
    }

    private static int register(ScriptContext context, byte[] bytes) throws IOException {
        Stock.of(context).readyJava2d(context);
        try {
            Font[] fonts = Font.createFonts(new ByteArrayInputStream(bytes));
            Stream.of(fonts).forEach(GraphicsEnvironment.getLocalGraphicsEnvironment()::registerFont);
            return fonts.length;
        } catch (FontFormatException e) {
            throw new DllError(DllError.INVALID_PARAMETER, "that is no TrueType, OpenType or Type 1 font");
        }
    }

    /** {@code place} takes the line's top left corner to where it goes. */
    private static boolean drawLine(
            Device device, Font font, String line, AffineTransform place, @Nullable Rectangle clip) {
        if (device.collects) {
            return device.outline(
                    place.createTransformedShape(
                            font.createGlyphVector(LogicalFont.SMOOTH, line).getOutline(0, ascentOf(font))),
                    false);
        }
        Rectangle cell = new Rectangle(widthOf(font, line), heightOf(font));
        boolean smooth = device.state.font.object().lettering().quality() != NOT_SMOOTH;
        return device.draw(place.createTransformedShape(cell).getBounds(), graphics -> {
            if (clip != null) {
                graphics.clip(clip);
            }
            graphics.transform(place);
            if (device.fillsBackground()) {
                graphics.setColor(Device.colourOf(device.get(Setting.BACK_COLOUR)));
                graphics.fill(cell);
            }
            graphics.setRenderingHint(
                    RenderingHints.KEY_TEXT_ANTIALIASING,
                    smooth ? RenderingHints.VALUE_TEXT_ANTIALIAS_ON : RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
            graphics.setFont(font);
            graphics.setColor(Device.colourOf(device.get(Setting.TEXT_COLOUR)));
            graphics.drawString(line, 0, ascentOf(font));
        });
    }

    private static Stream<String> wrapped(Font font, String paragraph, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : paragraph.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && widthOf(font, lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream();
    }

    private static String shortened(Font font, String line, int width) {
        String shown = line;
        for (int length = line.length() - 1; length >= 0 && widthOf(font, shown) > width; length--) {
            shown = line.substring(0, length) + "...";
        }
        return shown;
    }

    private static int widthOf(Font font, String line) {
        return (int) Math.ceil(font.getStringBounds(line, LogicalFont.SMOOTH).getWidth());
    }

    private static int ascentOf(Font font) {
        return (int) Math.ceil(font.getLineMetrics("", LogicalFont.SMOOTH).getAscent());
    }

    private static int heightOf(Font font) {
        LineMetrics metrics = font.getLineMetrics("", LogicalFont.SMOOTH);
        return ascentOf(font) + (int) Math.ceil(metrics.getDescent() + metrics.getLeading());
    }
}
