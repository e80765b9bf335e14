package dev.tappet.plugin.excel.model;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Look;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.DefaultIndexedColorMap;

/** The members {@code Color}, which is {@code 0xBBGGRR}, and {@code ColorIndex}, into the standard palette. */
final class Colours {
    private static final int PALETTE_SIZE = 56;
    private static final int BEFORE_PALETTE = 7;

    private Colours() {}

    /**
     * @param reader gives {@code 0xRRGGBB}, {@link Look#AUTOMATIC} or {@code Null}
     * @param noColour the {@code Color} that stands for none
     * @param noIndex the {@code ColorIndex} that does
     */
    static Properties add(Properties owner, Supplier<Object> reader, IntConsumer writer, Object noColour, int noIndex) {
        return owner.writable(
                        "color",
                        () -> {
                            Object colour = reader.get();
                            return colour instanceof Integer rgb
                                    ? rgb == Look.AUTOMATIC ? noColour : (Object) (double) swapped(rgb)
                                    : colour;
                        },
                        value -> writer.accept(
                                Values.toInt(value) == ExcelObject.NONE
                                        ? Look.AUTOMATIC
                                        : swapped(Values.toInt(value))))
                .writable(
                        "colorindex",
                        () -> {
                            Object colour = reader.get();
                            return colour instanceof Integer rgb
                                    ? (Object) (rgb == Look.AUTOMATIC ? noIndex : nearest(rgb))
                                    : colour;
                        },
                        value -> writer.accept(ofIndex(Values.toInt(value))));
    }

    static int ofIndex(int index) {
        if (index > PALETTE_SIZE) {
            throw new ExcelError("a colour index is at most 56");
        } else if (index <= 0) {
            return Look.AUTOMATIC;
        }
        byte[] parts = DefaultIndexedColorMap.getDefaultRGB(index + BEFORE_PALETTE);
        return (parts[0] & 0xFF) << 16 | (parts[1] & 0xFF) << 8 | (parts[2] & 0xFF);
    }

    static int swapped(int colour) {
        return Integer.reverseBytes(colour) >>> 8;
    }

    private static int nearest(int rgb) {
        return IntStream.rangeClosed(1, PALETTE_SIZE)
                .boxed()
                .min(Comparator.comparingInt(index -> IntStream.of(0, 8, 16)
                        .map(shift -> Math.abs((ofIndex(index) >> shift & 0xFF) - (rgb >> shift & 0xFF)))
                        .sum()))
                .orElseThrow();
    }
}
