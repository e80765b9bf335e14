package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a device context draws on and reads from. */
interface Surface {
    Rectangle bounds();

    /** The picture to draw on. Call {@link #drawn} afterwards. */
    BufferedImage canvas();

    void drawn(Rectangle part);

    /** Pixels as {@code 0xAARRGGBB}. What lies outside is 0. */
    Bitmap read(Rectangle part);

    /** Whether it keeps the alpha of what is copied to it. */
    default boolean keepsAlpha() {
        return false;
    }

    private static Bitmap cut(Rectangle part, Rectangle bounds, Function<Rectangle, int[]> pixels) {
        DllError.check(Bitmap.isAllowed(part.width, part.height), DllError.NOT_ENOUGH_MEMORY);
        Bitmap whole = new Bitmap(part.width, part.height);
        Rectangle within = part.intersection(bounds);
        int[] found = within.isEmpty() ? new int[0] : pixels.apply(within);
        for (int row = 0; !within.isEmpty() && row < within.height; row++) {
            System.arraycopy(
                    found,
                    row * within.width,
                    whole.pixels(),
                    (within.y - part.y + row) * part.width + within.x - part.x,
                    within.width);
        }
        return whole;
    }

    /** A bitmap that has been selected into a device context. */
    record OfBitmap(ScriptContext context, Bitmap bitmap) implements Surface {
        @Override
        public Rectangle bounds() {
            return new Rectangle(bitmap.width(), bitmap.height());
        }

        @Override
        public BufferedImage canvas() {
            return context.service(Bitmaps.class).imageOf(Sections.current(context, bitmap));
        }

        @Override
        public void drawn(Rectangle part) {
            Sections.changed(context, bitmap, part);
        }

        @Override
        public Bitmap read(Rectangle part) {
            return cut(
                    part,
                    bounds(),
                    within -> Sections.current(context, bitmap)
                            .crop(within.x, within.y, within.width, within.height)
                            .pixels());
        }

        @Override
        public boolean keepsAlpha() {
            return true;
        }
    }

    /** One of the script's windows or controls. */
    record OfOwnWindow(OwnWindow window) implements Surface {
        @Override
        public Rectangle bounds() {
            return canvas().getRaster().getBounds();
        }

        @Override
        public BufferedImage canvas() {
            return window.overlay();
        }

        @Override
        public void drawn(Rectangle part) {
            window.drawn();
        }

        @Override
        public Bitmap read(Rectangle part) {
            BufferedImage shown = window.snapshot();
            return cut(
                    part,
                    shown.getRaster().getBounds(),
                    within -> shown.getRGB(within.x, within.y, within.width, within.height, null, 0, within.width));
        }
    }

    /** The screen, or the part of it that another program's window has. It can only be read. */
    record OfScreen(ScriptContext context, Supplier<Area> place) implements Surface {
        static Screen screen(ScriptContext context) {
            return context.state(Session.class, Session::new).get(context, context.service(ScreenService.class));
        }

        @Override
        public Rectangle bounds() {
            return new Rectangle(place.get().width(), place.get().height());
        }

        @Override
        public BufferedImage canvas() {
            throw DllError.unsupported("drawing on the screen or on another program's window");
        }

        @Override
        public void drawn(Rectangle part) {}

        @Override
        public Bitmap read(Rectangle part) {
            Area at = place.get();
            Area all = screen(context).bounds();
            return cut(part, new Rectangle(all.x() - at.x(), all.y() - at.y(), all.width(), all.height()), within -> {
                Bitmap captured = new Bitmap(within.width, within.height);
                screen(context)
                        .capture(
                                new Area(within.x + at.x(), within.y + at.y(), within.width, within.height),
                                captured.pixels());
                return captured.opaque().pixels();
            });
        }

        private static final class Session extends OpenSession<Screen> {}
    }
}
