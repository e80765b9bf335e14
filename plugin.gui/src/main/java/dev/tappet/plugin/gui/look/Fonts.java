package dev.tappet.plugin.gui.look;

import com.formdev.flatlaf.util.FontUtils;
import dev.tappet.api.gui.Lettering;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fonts as scripts name them. Roboto, which is bundled, is about as wide as the default font of Windows. */
public final class Fonts {
    private static final double DEFAULT_POINTS = 8.5;
    private static final double LARGEST_POINTS = 1000;
    private static final int SEMIBOLD = 600;
    private static final int ITALIC = 2;
    private static final int UNDERLINED = 4;
    private static final int STRUCK = 8;
    private static final String BUNDLED = "Roboto";
    private static final Pattern FIXED = Pattern.compile("(?i).*(courier|consol|mono|fixed|terminal).*");
    private static final Pattern SERIF = Pattern.compile("(?i).*(times|georgia|cambria|garamond|palatino).*");

    /** Fonts whose letters are as wide as those of Windows's. */
    private static final Map<String, List<String>> AS_WIDE = Map.of(
            "arial",
            List.of("Liberation Sans", "Arimo", "Nimbus Sans"),
            "times new roman",
            List.of("Liberation Serif", "Tinos", "Nimbus Roman"),
            "courier new",
            List.of("Liberation Mono", "Cousine", "Nimbus Mono PS"),
            "calibri",
            List.of("Carlito"),
            "cambria",
            List.of("Caladea"),
            "verdana",
            List.of("DejaVu Sans"));

    static {
        for (String face : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
            FontUtils.installFont(Fonts.class.getResource("/com/formdev/flatlaf/fonts/roboto/Roboto-" + face + ".ttf"));
        }
    }

    private Fonts() {}

    public static Font standard() {
        return of(DEFAULT_POINTS, 0, 0, "");
    }

    /** {@code null} is the standard one. */
    public static Font of(@Nullable Lettering font) {
        return font == null ? standard() : of(font.points(), font.weight(), font.attributes(), font.name());
    }

    public static Font of(double points, int weight, int attributes, String name) {
        int flags = Math.max(0, attributes);
        int style = (weight >= SEMIBOLD ? Font.BOLD : 0) | ((flags & ITALIC) != 0 ? Font.ITALIC : 0);
        int pixels =
                (int) Math.max(1, Math.round((points > 0 ? Math.min(points, LARGEST_POINTS) : DEFAULT_POINTS) * 4 / 3));
        Font font = FontUtils.getCompositeFont(family(name), style, pixels);
        Map<TextAttribute, Object> lines = new HashMap<>();
        if ((flags & UNDERLINED) != 0) {
            lines.put(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON);
        }
        if ((flags & STRUCK) != 0) {
            lines.put(TextAttribute.STRIKETHROUGH, true);
        }
        // Deriving also sheds the mark of a theme's font, which Swing would feel free to replace.
        return lines.isEmpty() ? font.deriveFont((float) pixels) : font.deriveFont(lines);
    }

    private static String family(String name) {
        if (name.isEmpty()) {
            return BUNDLED;
        }
        return Stream.concat(Stream.of(name), AS_WIDE.getOrDefault(name.toLowerCase(Locale.ROOT), List.of()).stream())
                .filter(family ->
                        !new Font(family, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(Font.DIALOG))
                .findFirst()
                .orElseGet(() -> ofSameKind(name));
    }

    private static String ofSameKind(String name) {
        return FIXED.matcher(name).matches()
                ? Font.MONOSPACED
                : SERIF.matcher(name).matches() ? Font.SERIF : BUNDLED;
    }
}
