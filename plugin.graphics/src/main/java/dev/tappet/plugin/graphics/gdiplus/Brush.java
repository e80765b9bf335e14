package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.picture.Bitmap;
import java.awt.Color;
import java.awt.Paint;
import java.awt.geom.AffineTransform;

/** What fills a shape. A field's array or picture is replaced and never changed, so copies share them. */
abstract class Brush implements Transformed, Cloneable {
    static final int CLAMP = 4;

    /** Tiled (0), mirrored across (1), down (2) or both (3), or {@link #CLAMP}. */
    int wrap;

    private AffineTransform transform = new AffineTransform();

    abstract int type();

    abstract Paint paint();

    @Override
    public AffineTransform transform() {
        return transform;
    }

    Brush copy() {
        try {
            Brush copy = (Brush) clone();
            copy.transform = new AffineTransform(transform);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Where in its tile, from 0 to 1, a place lies that is counted in tiles. The axis is 1 across and 2 down. */
    double wrapped(double place, int axis) {
        double tile = Math.floor(place);
        return wrap == CLAMP ? place : (wrap & axis) != 0 && ((long) tile & 1) != 0 ? 1 - (place - tile) : place - tile;
    }

    /** One colour. */
    static final class Solid extends Brush {
        int colour;

        Solid(int colour) {
            this.colour = colour;
        }

        @Override
        int type() {
            return 0;
        }

        @Override
        Paint paint() {
            return new Color(colour, true);
        }
    }

    /** A pattern of eight pixels by eight. */
    static final class Hatch extends Brush {
        /** A byte for each row, with the top left pixel in the highest bit. */
        private static final long[] PATTERNS = {
            0xFF00000000000000L, 0x8080808080808080L, 0x8040201008040201L, 0x0102040810204080L, 0xFF80808080808080L,
                    0x8142241818244281L,
            0x8000000008000000L, 0x8000080080000800L, 0x8800220088002200L, 0x8822882288228822L, 0xAA44AA11AA44AA11L,
                    0xAA55AA51AA55AA15L,
            0xAA55AA55AA55AA55L, 0xEE55BB55EE55BB55L, 0x77DD77DD77DD77DDL, 0x77FFDDFF77FFDDFFL, 0xEFFFFEFFEFFFFEFFL,
                    0xFFFFFFF7FFFFFF7FL,
            0x8844221188442211L, 0x1122448811224488L, 0xCC663399CC663399L, 0x3366CC993366CC99L, 0xC1E070381C0E0783L,
                    0x83070E1C3870E0C1L,
            0x8888888888888888L, 0xFF000000FF000000L, 0x5555555555555555L, 0xFF00FF00FF00FF00L, 0xCCCCCCCCCCCCCCCCL,
                    0xFFFF0000FFFF0000L,
            0x0000884422110000L, 0x0000112244880000L, 0xF00000000F000000L, 0x8080808008080808L, 0x8008400210012004L,
                    0xB130031BD8C00C8DL,
            0x8142241881422418L, 0x001825C0001825C0L, 0x0102040818244281L, 0xFF808080FF080808L, 0x8854224588142251L,
                    0xAA55AA55F0F0F0F0L,
            0x0010081000800180L, 0xAA00800080008000L, 0x8000220008002200L, 0x038448300C020101L, 0xFF66FF99FF66FF99L,
                    0x77898F8F7798F8F8L,
            0xFF888888FF888888L, 0x9966669999666699L, 0xF0F0F0F00F0F0F0FL, 0x8244281028448201L, 0x10387CFE7C381000L
        };

        private final long pattern;
        private final int fore;
        private final int back;

        Hatch(int style, int fore, int back) {
            Flat.check(style >= 0 && style < PATTERNS.length);
            this.pattern = PATTERNS[style];
            this.fore = fore;
            this.back = back;
        }

        @Override
        int type() {
            return 1;
        }

        @Override
        Paint paint() {
            return new Shader(null, (x, y) -> (pattern << (((int) y & 7) * 8 + ((int) x & 7))) < 0 ? fore : back);
        }
    }

    /** A picture. */
    static final class Texture extends Brush {
        private final Bitmap tile;

        Texture(Bitmap tile, int wrap) {
            this.tile = tile;
            this.wrap = wrap;
        }

        @Override
        int type() {
            return 2;
        }

        @Override
        Paint paint() {
            return new Shader(transform(), (x, y) -> {
                int column = (int) Math.floor(wrapped((Math.floor(x) + 0.5) / tile.width(), 1) * tile.width());
                int row = (int) Math.floor(wrapped((Math.floor(y) + 0.5) / tile.height(), 2) * tile.height());
                return column < 0 || row < 0 || column >= tile.width() || row >= tile.height()
                        ? 0
                        : tile.at(column, row);
            });
        }
    }
}
