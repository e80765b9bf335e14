package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.GuiConstants.DEFAULT_CHARSET;
import static dev.tappet.platform.win32.sdk.GuiConstants.DEFAULT_GUI_FONT;
import static dev.tappet.platform.win32.sdk.GuiConstants.OUT_TT_PRECIS;
import static dev.tappet.platform.win32.sdk.GuiDlls.GDI;

import com.sun.jna.WString;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.picture.Bitmap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fonts and brushes of one script's windows. */
final class GdiObjects {
    /** A process may hold 10,000 objects, and a script that fades a colour asks for that many. */
    private static final int MOST_BRUSHES = 256;

    private static final double PIXELS_IN_A_POINT = 96.0 / 72;

    private final Map<Lettering, Long> fonts = new HashMap<>();
    private final Map<Integer, Long> brushes = new LinkedHashMap<>(16, 0.75f, true);

    /** {@code null} is the usual one. */
    long font(@Nullable Lettering lettering) {
        return lettering == null
                ? GDI.getStockObject(DEFAULT_GUI_FONT)
                : fonts.computeIfAbsent(lettering, GdiObjects::create);
    }

    /** It is for painting at once. */
    long brush(int rgb) {
        if (brushes.size() > MOST_BRUSHES) {
            GDI.deleteObject(Objects.requireNonNull(
                    brushes.remove(brushes.keySet().iterator().next())));
        }
        return brushes.computeIfAbsent(rgb, colour -> GDI.createSolidBrush(Bitmap.swapped(colour)));
    }

    void close() {
        Stream.concat(fonts.values().stream(), brushes.values().stream()).forEach(GDI::deleteObject);
    }

    private static long create(Lettering font) {
        int flags = font.attributes();
        return GDI.createFontW(
                -(int) (font.points() * PIXELS_IN_A_POINT),
                0,
                0,
                0,
                font.weight(),
                flags & 2,
                flags & 4,
                flags & 8,
                DEFAULT_CHARSET,
                OUT_TT_PRECIS,
                0,
                font.quality(),
                0,
                new WString(font.name()));
    }
}
