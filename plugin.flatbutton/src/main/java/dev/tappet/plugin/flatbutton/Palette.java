package dev.tappet.plugin.flatbutton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * The twelve colours of a flat button, as a script gives them: background, text and border for each {@link Look}.
 */
record Palette(List<Integer> colours) {
    /** How a button stands to the user. A later one wins over an earlier. */
    enum Look {
        NORMAL(0),
        FOCUS(3),
        HOVER(6),
        PRESSED(9);

        private final int first;

        Look(int first) {
            this.first = first;
        }
    }

    static final int SIZE = 12;
    static final int AUTOMATIC = -1;
    static final int BACKGROUND = 0;
    static final int TEXT = 1;
    static final int BORDER = 2;
    static final Palette PLAIN = new Palette(Collections.nCopies(SIZE, AUTOMATIC));

    private static final int TRANSPARENT = -2;
    private static final int FACE = 0xF0F0F0;
    private static final int PLAIN_BORDER = 0x333333;
    private static final int LIGHT_BORDER = 0x999999;

    Palette with(int index, int colour) {
        List<Integer> changed = new ArrayList<>(colours);
        changed.set(index, colour);
        return new Palette(List.copyOf(changed));
    }

    int background(Look look) {
        return given(look, BACKGROUND).orElseGet(() -> switch (look) {
            case NORMAL -> FACE;
            case FOCUS -> background(Look.NORMAL);
            case HOVER -> lightened(background(Look.NORMAL), 10);
            case PRESSED -> lightened(background(Look.NORMAL), -3);
        });
    }

    int text(Look look) {
        return given(look, TEXT)
                .orElseGet(() -> look == Look.NORMAL ? 0 : text(look == Look.HOVER ? Look.FOCUS : Look.NORMAL));
    }

    int border(Look look) {
        int own = colours.get(look.first + BORDER);
        if (own == TRANSPARENT || (own == AUTOMATIC && colours.get(BORDER) == TRANSPARENT)) {
            return background(look);
        }
        return given(look, BORDER).orElseGet(() -> switch (look) {
            case NORMAL -> given(look, BACKGROUND).isPresent() ? lightened(background(look), 50) : PLAIN_BORDER;
            case FOCUS, PRESSED -> lightened(border(Look.NORMAL), 50);
            case HOVER -> lightened(border(Look.NORMAL), 85);
        });
    }

    int disabledText() {
        int blueFirst = Integer.reverseBytes(border(Look.NORMAL) << Byte.SIZE);
        return blueFirst > LIGHT_BORDER ? 0xBBBBBB : 0x5E5E5E;
    }

    /** Scales a colour's luminance, and keeps its hue and saturation. */
    static int lightened(int rgb, int percent) {
        int[] parts = {rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF};
        double middle =
                (Math.max(parts[0], Math.max(parts[1], parts[2])) + Math.min(parts[0], Math.min(parts[1], parts[2])))
                        / 2.0;
        double wanted = Math.min(255, middle * (100 + percent) / 100);
        // At one saturation, the parts spread in proportion to how far the luminance is from black or white.
        double room = Math.min(middle, 255 - middle);
        double spread = room == 0 ? 0 : Math.min(wanted, 255 - wanted) / room;
        int result = 0;
        for (int part : parts) {
            result = result << Byte.SIZE | (int) Math.round(wanted + (part - middle) * spread);
        }
        return result;
    }

    private OptionalInt given(Look look, int part) {
        int colour = colours.get(look.first + part);
        return colour == AUTOMATIC || colour == TRANSPARENT ? OptionalInt.empty() : OptionalInt.of(colour & 0xFFFFFF);
    }
}
