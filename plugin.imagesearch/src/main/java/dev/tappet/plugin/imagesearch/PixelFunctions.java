package dev.tappet.plugin.imagesearch;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.imagesearch.match.Kernel;
import dev.tappet.plugin.imagesearch.match.Kernels;
import dev.tappet.plugin.imagesearch.match.Probes;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** AutoIt's own pixel functions. */
@Component(service = FunctionLibrary.class)
@Option(
        name = "PixelCoordMode",
        initial = "1",
        doc =
                "A pixel's coordinates count from the active window (0), the screen (1), or the active window's client area (2).")
public final class PixelFunctions implements FunctionLibrary {
    private static final String COORDINATES = "PixelCoordMode";
    /** A search captures this many pixels at a time, so that an early hit spares it the rest. */
    private static final int STRIP_PIXELS = 256 * 1024;

    /** The coordinates that a function visits along one axis: from one edge towards the other, in steps. */
    private record Walk(long first, long step, long count) {
        static Walk of(int from, int to, int step, int origin) {
            long size = Math.max(1, step);
            return new Walk((long) from + origin, from <= to ? size : -size, Math.abs((long) to - from) / size + 1);
        }

        long at(long index) {
            return first + index * step;
        }

        long lowest() {
            return Math.min(first, at(count - 1));
        }

        long highest() {
            return Math.max(first, at(count - 1));
        }

        Walk part(long from, long to) {
            return new Walk(at(from), step, Math.min(count, to) - from);
        }

        /** The part that lies on the screen, whose count may be 0 or less. */
        Walk within(int start, int length) {
            long toNear = step > 0 ? start - first : first - (start + length - 1L);
            long size = Math.abs(step);
            return part(Math.max(0, -Math.floorDiv(-toNear, size)), Math.floorDiv(toNear + length - 1, size) + 1);
        }
    }

    private final Desktop desktop;

    @Activate
    public PixelFunctions(
            @Reference ScreenService screens, @Reference(target = WindowService.OF_PLATFORM) WindowService windows) {
        desktop = new Desktop(screens, windows);
    }

    @Builtin(name = "PixelGetColor", doc = """
            Returns the colour of a pixel as 0xRRGGBB.
            The option PixelCoordMode says where coordinates start: 1 the desktop, 0 the window, 2 its client area. The \
            window is the active one, unless a handle is given. Off the screen, the colour is 0xFFFFFF.""")
    public int colourAt(ScriptContext context, int x, int y, @Default("0") long hwnd) {
        Point place = desktop.origin(context, COORDINATES, hwnd).plus(new Point(x, y));
        Scene screen = desktop.screen(context);
        return screen.contains(place.x(), place.y(), 1, 1)
                ? screen.part(place.x(), place.y(), 1, 1).at(0, 0) & Bitmap.RGB
                : Bitmap.RGB;
    }

    @Builtin(name = "PixelSearch", doc = """
            Returns [x, y] of the first pixel of a colour in a rectangle, or sets @error to 1.
            It goes row by row from left and top towards right and bottom, so swapping them turns it round. Red, green \
            and blue may each be off by the shade variation. Coordinates are as for PixelGetColor.""")
    public Object search(
            ScriptContext context,
            int left,
            int top,
            int right,
            int bottom,
            int color,
            @Default("0") int shadeVariation,
            @Default("1") int step,
            @Default("0") long hwnd) {
        Point origin = desktop.origin(context, COORDINATES, hwnd);
        Scene screen = desktop.screen(context);
        Walk across = Walk.of(left, right, step, origin.x()).within(screen.left, screen.width);
        Walk down = Walk.of(top, bottom, step, origin.y()).within(screen.top, screen.height);
        // An exact search compares all 32 bits, and no pixel has the top ones set.
        if (across.count() <= 0 || (shadeVariation <= 0 && (color & Bitmap.OPAQUE) != 0)) {
            return context.fail(1, 0);
        }
        Probes colour = Probes.of(color, Math.max(0, Math.min(255, shadeVariation)));
        long stripRows = Math.max(1, STRIP_PIXELS / (across.highest() - across.lowest() + 1) / Math.abs(down.step()));
        for (long done = 0; done < down.count(); done += stripRows) {
            Walk rows = down.part(done, done + stripRows);
            Scene strip = screen.clipped(across.lowest(), rows.lowest(), across.highest() + 1, rows.highest() + 1);
            for (int row = 0; row < rows.count(); row++) {
                int column = searchRow(strip, (int) rows.at(row), across, colour);
                if (column >= 0) {
                    return ScriptArray.of((int) across.at(column) - origin.x(), (int) rows.at(row) - origin.y());
                }
            }
        }
        return context.fail(1, 0);
    }

    /** The index of the first step that has the colour, or -1. */
    private static int searchRow(Scene strip, int y, Walk across, Probes colour) {
        int[] pixels = strip.whole().pixels();
        int start = (y - strip.top) * strip.width;
        Kernel kernel = strip.width * strip.height < STRIP_PIXELS / 8 ? Kernels.SCALAR : Kernels.forScan();
        if (kernel.scan(pixels, start, start + strip.width, colour) < start + strip.width) {
            for (int column = 0; column < across.count(); column++) {
                if (colour.passAt(pixels, start + (int) across.at(column) - strip.left)) {
                    return column;
                }
            }
        }
        return -1;
    }

    @Builtin(name = "PixelChecksum", doc = """
            Returns a checksum of a rectangle, which changes when its pixels do.
            Mode 0 is Adler-32, and mode 1 is CRC-32. Coordinates are as for PixelGetColor. Pixels off the screen count \
            as black. A rectangle of more than 64 million pixels gives 0.""")
    public double checksum(
            ScriptContext context,
            int left,
            int top,
            int right,
            int bottom,
            @Default("1") int step,
            @Default("0") long hwnd,
            @Default("0") int mode) {
        Point origin = desktop.origin(context, COORDINATES, hwnd);
        Walk across = Walk.of(left, right, step, origin.x());
        Walk down = Walk.of(top, bottom, step, origin.y());
        if (!Bitmap.isAllowed(across.count(), down.count())) {
            return Udf.failed(
                    context,
                    new SearchFailure(SearchFailure.Kind.UNUSABLE, "the rectangle is too large for PixelChecksum"),
                    0);
        }
        Scene screen = desktop.screen(context);
        boolean visible = across.within(screen.left, screen.width).count() > 0
                && down.within(screen.top, screen.height).count() > 0;
        Scene area = visible
                ? screen.clipped(across.lowest(), down.lowest(), across.highest() + 1, down.highest() + 1)
                : screen;
        Checksum checksum = mode == 1 ? new CRC32() : new Adler32();
        byte[] bytes = new byte[3 * (int) down.count()];
        // AutoIt goes column by column here.
        for (int column = 0; column < across.count(); column++) {
            readColumn(area, across.at(column), down, bytes);
            checksum.update(bytes);
        }
        return (double) checksum.getValue();
    }

    private static void readColumn(Scene area, long x, Walk down, byte[] bytes) {
        long column = x - area.left;
        for (int i = 0; i < down.count(); i++) {
            long row = down.at(i) - area.top;
            boolean inside = column >= 0 && column < area.width && row >= 0 && row < area.height;
            int pixel = inside ? area.whole().at((int) column, (int) row) : 0;
            bytes[3 * i] = (byte) (pixel >> 16);
            bytes[3 * i + 1] = (byte) (pixel >> 8);
            bytes[3 * i + 2] = (byte) pixel;
        }
    }
}
