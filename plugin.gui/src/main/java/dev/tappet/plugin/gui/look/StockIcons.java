package dev.tappet.plugin.gui.look;

import dev.tappet.api.dll.Dlls;
import dev.tappet.api.picture.Bitmap;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.bootstrapicons.BootstrapIcons;

/** Fitting icons in place of the common ones of Windows's own libraries and programs. */
final class StockIcons {
    private static final String FONT = "/META-INF/resources/bootstrapicons/1.4.1/fonts/bootstrap-icons.ttf";
    private static final Map<String, Integer> COLOURS =
            Map.of("grey", 0x5A6570, "blue", 0x1E6FC8, "yellow", 0xDC9E14, "green", 0x2E9147, "red", 0xCF3232);

    /** Each row has a glyph, its colour, and the icons that it stands in for: by their numbers in shell32, or else by file. */
    private static final String TABLE = """
            FILE_EARMARK grey 1
            FILE_EARMARK_TEXT grey 2 151 152 notepad
            WINDOW blue 3 25 160 user32:100 user32:105
            FOLDER_FILL yellow 4 20 37 46 explorer
            FOLDER2_OPEN yellow 5 235
            SAVE blue 6 7 258 259
            HDD_FILL grey 8 9 166 167 229 230 233
            HDD_NETWORK_FILL green 10
            HDD_NETWORK_FILL red 11
            DISC grey 12 41 222 228
            CPU_FILL green 13
            GLOBE2 blue 14 15 47 244 iexplore
            DISPLAY blue 16 35 135
            PRINTER_FILL grey 17 38 138 139 140 141 168 169 170 245
            DIAGRAM_3_FILL blue 18 19 34 42 175
            CLOCK_HISTORY blue 21
            GEAR_FILL grey 22 36 137 153 154 274
            SEARCH blue 23 43 134 281
            QUESTION_CIRCLE_FILL blue 24 263 user32:102
            MOON_FILL blue 26
            EJECT_FILL grey 27
            POWER red 28 221
            SHARE_FILL blue 29
            BOX_ARROW_UP_RIGHT blue 30
            TRASH grey 32 191
            TRASH_FILL grey 33 142 143 144 192
            FONTS blue 39 155 156 157 charmap
            STAR_FILL yellow 44 173
            KEY_FILL yellow 45 194
            LOCK_FILL yellow 48
            FILES grey 133 148 243
            FOLDER_SYMLINK_FILL yellow 146 172 241
            PENCIL_SQUARE blue 147 242
            EXCLAMATION_TRIANGLE_FILL yellow 161 user32:101
            SLASH_CIRCLE red 200
            PEOPLE_FILL blue 220 269
            FILM blue 224 238
            MUSIC_NOTE_BEAMED blue 225 237 wmplayer
            IMAGE blue 226 236
            X_CIRCLE_FILL red 240 user32:103
            PLAY_CIRCLE_FILL green 246
            CAMERA_FILL grey 248
            CHECK_SQUARE_FILL green 253
            ARROW_COUNTERCLOCKWISE blue 255
            ENVELOPE_FILL yellow 265
            INFO_CIRCLE_FILL blue 1001 user32:104
            SHIELD_FILL yellow user32:106
            TERMINAL_FILL grey cmd powershell
            CALCULATOR grey calc
            PALETTE_FILL red mspaint
            GRID_FILL green regedit
            GRAPH_UP green taskmgr
            """;

    /** The numbers of shell32's first icons, in the order of their places: each pair is a run of them. */
    private static final int[] RUNS = {
        1, 54, 133, 135, 137, 148, 151, 157, 160, 161, 165, 187, 191, 194, 196, 200, 210, 210, 220, 274
    };

    private static final int INFORMATION_PLACE = 221, INFORMATION = 1001;
    private static final int FIRST_OF_USER32 = 100;

    private static final class Glyphs {
        static final Font ALL = load();

        private static Font load() {
            try (InputStream file = Objects.requireNonNull(StockIcons.class.getResourceAsStream(FONT))) {
                return Font.createFont(Font.TRUETYPE_FONT, file);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private StockIcons() {}

    /**
     * Draws the stand-in, or gives {@code null} if there is none.
     *
     * @param which a place counted from 0, or negative for the icon with that number
     */
    static @Nullable Bitmap of(String file, int which, int size) {
        String stem = Dlls.stem(file).replaceFirst("\\.exe$", "");
        String key = switch (stem) {
            case "shell32" -> String.valueOf(which < 0 ? -which : numberAt(which));
            case "user32" -> "user32:" + (which < 0 ? -which : FIRST_OF_USER32 + which);
            default -> stem.matches("\\d+") ? "" : stem;
        };
        return TABLE.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(row -> row.subList(2, row.size()).contains(key))
                .findFirst()
                .map(row ->
                        draw(BootstrapIcons.valueOf(row.get(0)), Objects.requireNonNull(COLOURS.get(row.get(1))), size))
                .orElse(null);
    }

    /** How many of a library's first icons can be asked for by their places. */
    static int countOf(String file) {
        return switch (Dlls.stem(file)) {
            case "shell32" -> INFORMATION_PLACE + 1;
            case "user32" -> 7;
            default -> 0;
        };
    }

    private static int numberAt(int place) {
        return place == INFORMATION_PLACE
                ? INFORMATION
                : IntStream.range(0, RUNS.length / 2)
                        .flatMap(run -> IntStream.rangeClosed(RUNS[2 * run], RUNS[2 * run + 1]))
                        .skip(place)
                        .findFirst()
                        .orElse(-1);
    }

    /** What the glyph encloses is made white, so that it can be seen on any background. */
    private static Bitmap draw(BootstrapIcons glyph, int colour, int size) {
        Shape shape = Glyphs.ALL
                .deriveFont((float) size)
                .createGlyphVector(new FontRenderContext(null, true, true), Character.toString(glyph.getCode()))
                .getOutline();
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = Ui.smooth(image.getGraphics());
        g.translate(0, size);
        g.setColor(Color.WHITE);
        Path2D contour = new Path2D.Float();
        float[] at = new float[6];
        for (PathIterator path = shape.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> contour.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> contour.lineTo(at[0], at[1]);
                default -> {
                    g.fill(contour);
                    contour.reset();
                }
            }
        }
        g.setColor(new Color(colour));
        g.fill(shape);
        g.dispose();
        return Pictures.bitmapOf(image);
    }
}
