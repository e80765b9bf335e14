package dev.tappet.plugin.gui.look;

import dev.tappet.api.ScriptContext;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** Reads the pictures that scripts name. */
public final class Pictures {
    private static final Pattern PROGRAM = Pattern.compile("(?i).*\\.(dll|exe|icl|cpl)");
    private static final long MOST_BYTES = 256L << 20;

    private Pictures() {}

    /**
     * A BMP, GIF, ICO, JPEG or PNG file, or {@code null} if it is none of these.
     *
     * @param size picks among the sizes in an icon file
     */
    public static @Nullable BufferedImage read(ScriptContext context, String file, int size) {
        if (PROGRAM.matcher(file).matches()) {
            context.warnOnce(
                    "icons inside programs and libraries cannot be read, so a plain one is shown; use an .ico or .png file");
            return plain(size);
        }
        Path path = file.isEmpty() ? null : context.resolve(file);
        try {
            if (path == null || !Files.isRegularFile(path) || Files.size(path) > MOST_BYTES) {
                return null;
            }
            byte[] bytes = Files.readAllBytes(path);
            return IconFile.isOne(bytes) ? IconFile.read(bytes, size) : ImageIO.read(new ByteArrayInputStream(bytes));
        } catch (IOException | RuntimeException e) {
            // Decoders throw all sorts on a damaged file.
            context.warnOnce("the picture " + file + " is damaged");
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
        Graphics2D g = Ui.smooth(image.getGraphics());
        g.scale(size / 16.0, size / 16.0);
        g.setColor(new Color(Theme.ACCENT));
        g.fill(new RoundRectangle2D.Double(1, 2, 14, 12, 3, 3));
        g.setColor(Color.WHITE);
        g.fill(new Rectangle2D.Double(2, 5, 12, 8));
        g.dispose();
        return image;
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
