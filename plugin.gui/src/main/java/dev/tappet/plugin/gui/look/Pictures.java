package dev.tappet.plugin.gui.look;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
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
    public static final String NO_PROGRAM_ICONS =
            "Of the icons of Windows's own libraries, the common ones have stand-ins and the rest are plain.";
    private static final int FIRST_ICON = 0;
    private static final Pattern PROGRAM = Pattern.compile("(?i).*\\.(dll|exe|icl|cpl|ocx|scr|mun)");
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
        return readIcon(context, file, FIRST_ICON, size);
    }

    /** As {@link #readBitmap}, and never an icon of a program. */
    public static @Nullable Bitmap readFile(ScriptContext context, String file, int size) {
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

    /**
     * As {@link #readBitmap}, with the icon of a program that the GUI functions mean: a positive number or a text is its
     * name, and a negative number its place, counted from 1.
     */
    public static @Nullable Bitmap readNamed(ScriptContext context, String file, Object name, int size) {
        boolean isText = name instanceof String text && !text.matches("-?\\d*");
        int number = name == Keyword.DEFAULT ? 0 : Values.toInt(name);
        return readIcon(context, file, isText ? name : number < 0 ? -number - 1 : -number, size);
    }

    /** As {@link #readBitmap}, with the icon of a program that {@link SystemPictures#extractIcon} finds. */
    public static @Nullable Bitmap readIcon(ScriptContext context, String file, Object which, int size) {
        if (!PROGRAM.matcher(file).matches()) {
            return readFile(context, file, size);
        }
        SystemPictures system = context.findService(SystemPictures.class);
        int side = Math.min(size, LARGEST_ICON);
        Path path = located(context, file);
        if (system != null) {
            return system.extractIcon(path.toString(), which, side);
        } else if (path.isAbsolute() && Files.isRegularFile(path)) {
            try {
                return context.service(Bitmaps.class).readIcon(path, which, side);
            } catch (IOException e) {
                context.warnOnce(("the icons of " + file + ": " + e.getMessage()));
                return null;
            }
        }
        // Java2D settles for good, at its first use, whether there is a display.
        context.service(OwnWindowService.class).fontOf(context, null);
        Bitmap stock = which instanceof Integer number ? StockIcons.of(file, number, side) : null;
        if (stock == null) {
            context.warnOnce(
                    "there is no " + file + " here, so a plain icon is shown where none stands in for one of its own");
        }
        return stock == null ? plainBitmap(side) : stock;
    }

    /** How many icons a file has.  */
    public static int countIcons(ScriptContext context, String file) {
        Path path = located(context, file);
        try {
            return !PROGRAM.matcher(file).matches()
                    ? (readFile(context, file, 1) == null ? 0 : 1)
                    : path.isAbsolute() && Files.isRegularFile(path)
                            ? context.service(Bitmaps.class).countIcons(path)
                            : StockIcons.countOf(file);
        } catch (IOException e) {
            return 0;
        }
    }

    /** Where a file is. One that is not there keeps its bare name, for which the system may search. */
    public static Path located(ScriptContext context, String file) {
        Path path = context.resolve(file);
        return path == null ? Path.of("") : Files.exists(path) || file.matches(".*[\\\\/:].*") ? path : Path.of(file);
    }

    /** Reads an animation, or throws an exception whose message is the cause alone. */
    public static AviFile readAnimation(Path file) throws IOException {
        if (PROGRAM.matcher(file.toString()).matches()) {
            throw new IOException("animations inside programs and libraries cannot be read");
        } else if (!file.isAbsolute() || !Files.isRegularFile(file)) {
            throw new IOException("there is no such file");
        } else if (Files.size(file) > MOST_BYTES) {
            throw new IOException("it is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        return AviFile.of(Files.readAllBytes(file));
    }

    /** A copy, as Swing takes it. */
    public static BufferedImage imageOf(Bitmap bitmap) {
        BufferedImage image = new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, bitmap.width(), bitmap.height(), bitmap.pixels());
        return image;
    }

    public static Bitmap bitmapOf(BufferedImage image) {
        int width = image.getWidth();
        return new Bitmap(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
    }

    /** Tappet's own icon: a little window. */
    public static BufferedImage plain(int size) {
        return imageOf(plainBitmap(size));
    }

    /** It is worked out pixel by pixel, since drawing would need a display. */
    public static Bitmap plainBitmap(int size) {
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
