package dev.tappet.plugin.imagesearch.picture;

import dev.tappet.api.picture.Bitmap;
import java.util.Locale;

/** Draws frames and scores on a picture. It has digits of its own, since a server may have no fonts. */
public final class Marker {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int LINE = 3;
    private static final int DOT = 3;
    private static final String CHARACTERS = "0123456789.";
    /** Five rows of three dots, an octal digit to a row. */
    private static final int[] GLYPHS = {
        075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 000002
    };

    private final Bitmap picture;

    public Marker(Bitmap picture) {
        this.picture = picture;
    }

    /** Surrounds a rectangle without covering it. A white rim shows it on any background. */
    public void frame(int x, int y, int width, int height, int colour) {
        for (int gap = 1; gap <= LINE + 1; gap++) {
            int paint = gap > LINE ? WHITE : colour;
            fill(x - gap, y - gap, width + 2 * gap, 1, paint);
            fill(x - gap, y + height + gap - 1, width + 2 * gap, 1, paint);
            fill(x - gap, y - gap, 1, height + 2 * gap, paint);
            fill(x + width + gap - 1, y - gap, 1, height + 2 * gap, paint);
        }
    }

    /** Writes a score above a frame, or below it where there is no room. */
    public void label(int x, int y, int frameHeight, double score, int colour) {
        // Rounded down, so that 1.00 means a perfect match.
        String text = String.format(Locale.ROOT, "%.2f", Math.floor(score * 100 + 1e-6) / 100);
        int width = (4 * text.length() + 1) * DOT;
        int height = 7 * DOT;
        int left = Math.max(0, Math.min(picture.width() - width, x - LINE));
        int top = y - LINE >= height ? y - LINE - height : y + frameHeight + LINE;
        fill(left, top, width, height, colour);
        for (int i = 0; i < text.length(); i++) {
            int glyph = GLYPHS[CHARACTERS.indexOf(text.charAt(i))];
            for (int dot = 0; dot < 15; dot++) {
                if ((glyph >> (14 - dot) & 1) != 0) {
                    fill(left + (4 * i + 1 + dot % 3) * DOT, top + (1 + dot / 3) * DOT, DOT, DOT, WHITE);
                }
            }
        }
    }

    private void fill(int left, int top, int width, int height, int colour) {
        for (int y = Math.max(0, top); y < Math.min(picture.height(), top + height); y++) {
            for (int x = Math.max(0, left); x < Math.min(picture.width(), left + width); x++) {
                picture.pixels()[y * picture.width() + x] = colour;
            }
        }
    }
}
