package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.GdiObject.Brush;
import dev.tappet.plugin.graphics.gdi.GdiObject.Pen;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A device context. */
final class Device {
    /** A number that a device keeps, with what it is at first. */
    enum Setting {
        TEXT_COLOUR(0),
        BACK_COLOUR(Bitmap.RGB),
        BACK_MODE(2),
        PEN_COLOUR(0),
        BRUSH_COLOUR(Bitmap.RGB),
        MIX(13),
        FILL_MODE(1),
        STRETCH_MODE(1),
        ALIGNMENT(0),
        ARC_DIRECTION(1),
        X(0),
        Y(0),
        VIEWPORT_X(0),
        VIEWPORT_Y(0),
        WINDOW_X(0),
        WINDOW_Y(0);

        private final int initial;

        Setting(int initial) {
            this.initial = initial;
        }
    }

    /** What is selected, by its handle. The object stays usable after that has been deleted. */
    record Selected<T>(long handle, T object) {}

    /** All that {@code SaveDC} saves. The clip is in the surface's pixels. */
    static final class State {
        final Map<Setting, Integer> settings = new EnumMap<>(Setting.class);
        Selected<Pen> pen;
        Selected<Brush> brush;
        Selected<LogicalFont> font;
        Selected<Surface> surface;

        @Nullable
        Area clip;

        State(Selected<Pen> pen, Selected<Brush> brush, Selected<LogicalFont> font, Selected<Surface> surface) {
            this.pen = pen;
            this.brush = brush;
            this.font = font;
            this.surface = surface;
        }

        State copy() {
            State copy = new State(pen, brush, font, surface);
            copy.settings.putAll(settings);
            copy.clip = clip;
            return copy;
        }
    }

    private static final int OPAQUE_BACKGROUND = 2;
    private static final int HATCH = 8;

    final ScriptContext context;
    /** The handle of its window, 0 for the screen, or -1 if it is for bitmaps. */
    final long window;

    final Deque<State> saved = new ArrayDeque<>();
    State state;
    /** What has been collected since {@code BeginPath}. */
    @Nullable
    Path2D path;

    boolean collects;

    Device(ScriptContext context, long window, Selected<Surface> surface) {
        this.context = context;
        this.window = window;
        this.state = new State(
                Stock.select(context, Stock.BLACK_PEN, Pen.class),
                Stock.select(context, Stock.WHITE_BRUSH, Brush.class),
                Stock.select(context, Stock.SYSTEM_FONT, LogicalFont.class),
                surface);
    }

    Surface surface() {
        return state.surface.object;
    }

    int get(Setting setting) {
        return state.settings.getOrDefault(setting, setting.initial);
    }

    /** Returns what it was. */
    int set(Setting setting, int value) {
        return Objects.requireNonNullElse(state.settings.put(setting, value), setting.initial);
    }

    /** From the script's coordinates to the surface's pixels. */
    AffineTransform transform() {
        return AffineTransform.getTranslateInstance(
                get(Setting.VIEWPORT_X) - get(Setting.WINDOW_X), get(Setting.VIEWPORT_Y) - get(Setting.WINDOW_Y));
    }

    Rectangle onSurface(Rectangle box) {
        return transform().createTransformedShape(box).getBounds();
    }

    Area visible() {
        Area all = new Area(surface().bounds());
        return state.clip == null ? all : Region.combine(all, state.clip, 1);
    }

    Font font() {
        return context.service(OwnWindowService.class).fontOf(context, state.font.object.lettering());
    }

    boolean fillsBackground() {
        return get(Setting.BACK_MODE) == OPAQUE_BACKGROUND;
    }

    /** Draws within a box, in the script's coordinates. It returns true. */
    boolean draw(Rectangle box, Consumer<Graphics2D> drawing) {
        Stock.of(context).readyJava2d(context);
        Graphics2D graphics = surface().canvas().createGraphics();
        try {
            graphics.setClip(state.clip);
            graphics.transform(transform());
            drawing.accept(graphics);
        } finally {
            graphics.dispose();
        }
        surface().drawn(onSurface(box));
        return true;
    }

    boolean fill(Shape shape, Brush brush) {
        return brush.style() == Brush.HOLLOW
                || draw(shape.getBounds(), graphics -> {
                    graphics.setPaint(paintOf(brush));
                    graphics.fill(shape);
                });
    }

    /** With the pen, as the mix says. While a path is being collected, the shape is added to that. */
    boolean outline(Shape shape, boolean continues) {
        Pen pen = state.pen.object;
        if (collects && path != null) {
            path.append(shape, continues);
            return true;
        } else if ((pen.style() & 0xF) == Pen.NULL) {
            return true;
        }
        Rectangle box = shape.getBounds();
        box.grow(pen.width() + 2, pen.width() + 2);
        Consumer<Graphics2D> stroking = graphics -> {
            graphics.setColor(colourOf(pen.colour() == -1 ? get(Setting.PEN_COLOUR) : pen.colour()));
            graphics.setStroke(pen.stroke());
            graphics.draw(shape);
        };
        return get(Setting.MIX) == Setting.MIX.initial ? draw(box, stroking) : mix(box, stroking);
    }

    /** With the brush, and then with the pen. */
    boolean figure(Shape shape) {
        return (collects || fill(shape, state.brush.object)) && outline(shape, false);
    }

    /** Replaces pixels, alpha and all where the surface keeps that. Elsewhere they are laid over black. */
    boolean put(Bitmap pixels, int x, int y) {
        if (!surface().keepsAlpha()) {
            Arrays.setAll(pixels.pixels(), i -> Dib.premultiplied(pixels.pixels()[i]) | Bitmap.OPAQUE);
        }
        return draw(new Rectangle(x, y, pixels.width(), pixels.height()), graphics -> {
            graphics.setComposite(AlphaComposite.Src);
            graphics.drawImage(context.service(Bitmaps.class).imageOf(pixels), x, y, null);
        });
    }

    Bitmap read(Rectangle box) {
        return surface().read(onSurface(box));
    }

    /** What a drawing would put into a box. */
    Bitmap sketch(Rectangle box, Consumer<Graphics2D> drawing) {
        Stock.of(context).readyJava2d(context);
        DllError.check(Bitmap.isAllowed(box.width, box.height), DllError.NOT_ENOUGH_MEMORY);
        Bitmap sketch = new Bitmap(box.width, box.height);
        Graphics2D graphics = context.service(Bitmaps.class).imageOf(sketch).createGraphics();
        graphics.translate(-box.x, -box.y);
        drawing.accept(graphics);
        graphics.dispose();
        return sketch;
    }

    Paint paintOf(Brush brush) {
        Color colour = colourOf(brush.colour() == -1 ? get(Setting.BRUSH_COLOUR) : brush.colour());
        Bitmap tile = brush.pattern();
        if (brush.style() == Brush.HATCHED) {
            int between = fillsBackground() ? colourOf(get(Setting.BACK_COLOUR)).getRGB() : 0;
            tile = new Bitmap(
                    HATCH,
                    HATCH,
                    IntStream.range(0, HATCH * HATCH)
                            .map(i -> brush.hatches(i % HATCH, i / HATCH) ? colour.getRGB() : between)
                            .toArray());
        }
        return tile == null
                ? colour
                : new TexturePaint(
                        context.service(Bitmaps.class).imageOf(tile), new Rectangle(tile.width(), tile.height()));
    }

    static Color colourOf(int colourRef) {
        return new Color(Bitmap.swapped(colourRef));
    }

    /** The mix, less 1, is the table of truth for the pen's bits and the surface's. */
    private boolean mix(Rectangle box, Consumer<Graphics2D> drawing) {
        int table = get(Setting.MIX) - 1;
        Bitmap drawn = sketch(box, drawing);
        int[] under = read(box).pixels();
        int[] pixels = drawn.pixels();
        Arrays.setAll(pixels, i -> pixels[i] == 0 ? 0 : Blits.combine(table, 0, pixels[i], under[i]) | Bitmap.OPAQUE);
        return draw(
                box,
                graphics -> graphics.drawImage(context.service(Bitmaps.class).imageOf(drawn), box.x, box.y, null));
    }
}
