package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.plugin.graphics.gdi.Gdi;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.font.TextAttribute;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A font family. Its measures are in 2048ths of the size. */
record Typeface(String name, Font plain, int ascent, int descent, int spacing) {
    static final int EM = 2048;
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** The ascent, the descent and the spacing of Windows's usual fonts, so that lines lie alike whatever stands in for them. */
    private static final Map<String, List<Integer>> USUAL = Map.of(
            "arial",
            List.of(1854, 434, 2355),
            "times new roman",
            List.of(1825, 443, 2355),
            "courier new",
            List.of(1705, 615, 2320),
            "tahoma",
            List.of(2049, 423, 2472),
            "verdana",
            List.of(2059, 430, 2489),
            "segoe ui",
            List.of(2210, 514, 2724),
            "microsoft sans serif",
            List.of(1888, 430, 2318),
            "comic sans ms",
            List.of(2257, 597, 2854),
            "impact",
            List.of(2066, 432, 2498),
            "georgia",
            List.of(1878, 449, 2327));

    /** What GDI+ calls a font. Its style is a sum of bold (1), italic (2), underlined (4) and struck out (8). */
    record Sized(Typeface family, float size, int style, int unit) {
        float em() {
            return size * Flat.pixelsPer(unit);
        }

        float ascent() {
            return em() * family.ascent / EM;
        }

        float spacing() {
            return em() * family.spacing / EM;
        }

        Font font() {
            Font font = family.plain.deriveFont(style & 3, em());
            return (style & 12) == 0
                    ? font
                    : font.deriveFont(Map.of(
                            TextAttribute.UNDERLINE,
                            (style & 4) == 0 ? -1 : TextAttribute.UNDERLINE_ON,
                            TextAttribute.STRIKETHROUGH,
                            (style & 8) != 0));
        }
    }

    /** The font with a name, or else one whose letters are as wide, or else the one that a control would have. */
    static Typeface named(ScriptContext context, String name) {
        Gdi.readyJava2d(context);
        return from(name, context.service(OwnWindowService.class).fontOf(context, new Lettering(0, 0, name)));
    }

    static Typeface from(String name, Font font) {
        List<Integer> usual = USUAL.get(name.toLowerCase(Locale.ROOT));
        if (usual != null) {
            return new Typeface(name, font, usual.get(0), usual.get(1), usual.get(2));
        }
        LineMetrics own = font.deriveFont((float) EM).getLineMetrics("x", EXACT);
        return new Typeface(
                name, font, Math.round(own.getAscent()), Math.round(own.getDescent()), Math.round(own.getHeight()));
    }
}
