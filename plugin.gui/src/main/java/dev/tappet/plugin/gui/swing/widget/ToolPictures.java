package dev.tappet.plugin.gui.swing.widget;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The pictures that Windows has for toolbars, as line drawings. */
final class ToolPictures {
    private static final int GRID = 16, LARGE = 24;
    private static final String SHEET = "31a1d4de3e31";

    /** Each word is a line through points of a grid, whose coordinates have one hexadecimal digit each. */
    private static final List<String> STANDARD = List.of(
            "41ab b15b 5b5e2e2b5b abaededbab",
            "21919b2b21 94d4de6e6b",
            "52222e7e 92c2c6 5191935351 77e7ee7e77",
            "622669 26b6d8dbbd7d",
            "a2e6a9 e656383b5d9d",
            "33dd d33d",
            SHEET,
            "1d136375c5c7 1d47f7cd1d",
            "22c2e4ee2e22 5256b6b2 5e5ababe",
            SHEET + " 6696996966 99cc",
            SHEET + " 56b6 59b9 5cbc",
            "55537191b3b6888a 8d8e",
            "5282a4a78959373452 99ee",
            "25b5 93b597 eb5b 795b7d",
            "4541c1c5 4b1b15f5fbcb 49c9ce4e49");

    private static final List<String> VIEW = List.of(
            "2272772722 92e2e79792 29797e2e29 99e9ee9e99",
            "2353562623 93c3c69693 2a5a5d2d2a 9acacd9d9a",
            "2333 63e3 2838 68e8 2d3d 6ded",
            "13f3 17f7 1afa 1dfd 636d",
            "274267 3555 29692e6e b2be 9cbedc",
            "2333 2757 2b7b b2be 9cbedc",
            "14848b1b14 1686 c2ce acceec",
            "225274 7c2c22 c2ce acceec",
            "136375e5ed1d13 8c87 6987a9",
            "23d3d82823 888c 2cdc",
            "23d3d82823 5aae aa5e",
            "136375e5ed1d13 878b 69a9");

    private ToolPictures() {}

    /** Those that an {@code IDB_} number names. */
    static List<BufferedImage> of(int set) {
        return (set < 4 ? STANDARD : VIEW)
                .stream().map(lines -> draw(lines, set % 2 == 0 ? GRID : LARGE)).toList();
    }

    private static BufferedImage draw(String lines, int size) {
        BufferedImage picture = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = picture.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale((double) size / GRID, (double) size / GRID);
        g.setColor(new Color(0x35495E));
        for (String line : lines.split(" ", -1)) {
            byte[] points = HexFormat.of().parseHex(line);
            g.drawPolyline(
                    IntStream.range(0, points.length)
                            .map(i -> points[i] >> 4 & 0xF)
                            .toArray(),
                    IntStream.range(0, points.length).map(i -> points[i] & 0xF).toArray(),
                    points.length);
        }
        g.dispose();
        return picture;
    }
}
