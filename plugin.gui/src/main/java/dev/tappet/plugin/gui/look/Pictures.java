package dev.tappet.plugin.gui.look;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Reads the pictures that scripts name. */
public final class Pictures {
    public static final String NO_PROGRAM_ICONS = "An icon inside a DLL or EXE is shown as a plain one.";
    private static final Pattern PROGRAM = Pattern.compile("(?i).*\\.(dll|exe|icl|cpl)");
    private static final int LARGEST_ICON = 256;
    private static final long MOST_BYTES = 256L << 20;

    private Pictures() {}

    /** As {@link #readBitmap}, for Swing. */
    public static @Nullable BufferedImage read(ScriptContext context, String file, int size) {
        Bitmap bitmap = readBitmap(context, file, size);
        return bitmap == null ? null : context.service(Bitmaps.class).imageOf(bitmap);
    }

    /**
     * A picture file, or {@code null}: silently if there is none, and otherwise with a warning that gives the cause.
     *
     * @param size picks among the sizes in an icon file
     */
    public static @Nullable Bitmap readBitmap(ScriptContext context, String file, int size) {
        if (PROGRAM.matcher(file).matches()) {
            context.warnOnce(
                    "icons inside programs and libraries cannot be read, so a plain one is shown; use an .ico or .png file");
            return plainBitmap(Math.min(size, LARGEST_ICON));
        }
        Path path = file.isEmpty() ? null : context.resolve(file);
        try {
            return path == null || !Files.isRegularFile(path)
                    ? null
                    : context.service(Bitmaps.class).read(path, size);
        } catch (IOException e) {
            context.warnOnce(("the picture " + file + ": " + e.getMessage()).replace(": it is ", " is "));
            return null;
        }
    }

    /** An animation, or {@code null} with a warning that gives the cause. */
    public static @Nullable AviFile readAnimation(ScriptContext context, String file) {
        Path path = context.resolve(file);
        try {
            if (PROGRAM.matcher(file).matches()) {
                throw new IOException("animations inside programs and libraries cannot be read");
            } else if (path == null || !Files.isRegularFile(path)) {
                throw new IOException("there is no such file");
            } else if (Files.size(path) > MOST_BYTES) {
                throw new IOException("it is larger than " + (MOST_BYTES >> 20) + " MB");
            }
            return AviFile.of(Files.readAllBytes(path));
        } catch (IOException e) {
            context.warnOnce(file + " cannot be played: " + e.getMessage());
            return null;
        }
    }

    /** Tappet's own icon: a little window. */
    public static BufferedImage plain(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, size, size, plainBitmap(size).pixels(), 0, size);
        return image;
    }

    /** It is worked out pixel by pixel, since drawing would need a display. */
    private static Bitmap plainBitmap(int size) {
        Bitmap bitmap = new Bitmap(size, size);
        double unit = size / 16.0;
        for (int i = 0; i < bitmap.size(); i++) {
            double across = Math.abs(i % size + 0.5 - 8 * unit);
            double y = Math.floorDiv(i, size) + 0.5;
            double beyondCorner =
                    Math.hypot(Math.max(0, across - 5.5 * unit), Math.max(0, Math.abs(y - 8 * unit) - 4.5 * unit));
            int alpha = (int) (255 * Math.max(0, Math.min(1, 1.5 * unit - beyondCorner + 0.5)));
            boolean inside = across < 6 * unit && y > 5 * unit && y < 13 * unit;
            bitmap.pixels()[i] = alpha << 24 | (inside ? Bitmap.RGB : Theme.ACCENT);
        }
        return bitmap;
    }

    /** One of the theme's message icons: "error", "question", "warning" or "information". */
    public static Icon sign(String name) {
        return UIManager.getIcon("OptionPane." + name + "Icon");
    }

    public static BufferedImage render(Icon icon, int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = Ui.smooth(image.getGraphics());
        g.scale((double) size / icon.getIconWidth(), (double) size / icon.getIconHeight());
        icon.paintIcon(new JPanel(), g, 0, 0);
        g.dispose();
        return image;
    }

    public static BufferedImage scaled(BufferedImage source, int width, int height) {
        if (source.getWidth() == width && source.getHeight() == height) {
            return source;
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = Ui.smooth(image.getGraphics());
        // Interpolation skips pixels when it shrinks much; averaging does not.
        Image smooth = width * 2 < source.getWidth()
                ? source.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING)
                : source;
        g.drawImage(smooth, 0, 0, width, height, null);
        g.dispose();
        return image;
    }
}
