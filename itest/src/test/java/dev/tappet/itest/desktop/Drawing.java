package dev.tappet.itest.desktop;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** A picture that a test draws. */
final class Drawing {
    final BufferedImage image;
    final Graphics2D pen;

    /** The background is {@code 0xAARRGGBB}. */
    Drawing(int width, int height, int background) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setBackground(new Color(background, true));
        pen.clearRect(0, 0, width, height);
    }

    Drawing box(int x, int y, int width, int height, int colour) {
        pen.setColor(new Color(colour));
        pen.fillRect(x, y, width, height);
        return this;
    }

    /** A round sign, 32 pixels across at a scale of 1, drawn anew as a program does on a scaled display. */
    Drawing icon(int x, int y, double scale) {
        Graphics2D scaled = (Graphics2D) pen.create();
        scaled.translate(x, y);
        scaled.scale(scale, scale);
        scaled.setColor(new Color(0x2060C0));
        scaled.fillOval(1, 1, 30, 30);
        scaled.setColor(new Color(0xFFD020));
        scaled.fillPolygon(new int[] {11, 25, 11}, new int[] {7, 16, 25}, 3);
        return this;
    }

    /** A spot, 40 pixels across, so soft that it also matches a few pixels away. */
    Drawing glow(int x, int y) {
        pen.setPaint(
                new RadialGradientPaint(x + 20, y + 20, 20, new float[] {0, 1}, new Color[] {Color.GRAY, Color.WHITE}));
        pen.fillRect(x, y, 40, 40);
        return this;
    }

    void save(Path file) {
        try {
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A script function that prints a table of hits on a line. */
    static final String SHOW = """

            Func Show($hits, $error = @error)
                Local $text = $hits[0][0]
                For $i = 1 To $hits[0][0]
                    $text &= " " & $hits[$i][1] & "," & $hits[$i][2] & "," & $hits[$i][3] & "," & $hits[$i][4]
                Next
                Say($text, $error)
            EndFunc
            """;
}
