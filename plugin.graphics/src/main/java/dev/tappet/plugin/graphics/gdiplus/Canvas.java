package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Gdi;
import dev.tappet.plugin.graphics.gdi.Sheet;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What GDI+ calls a graphics: a sheet, with the settings for drawing on it. */
final class Canvas implements Transformed {
    /** All that {@code GdipSaveGraphics} saves. The clip is in pixels, and is replaced and never changed. */
    static final class State {
        final AffineTransform world = new AffineTransform();

        @Nullable
        Area clip;

        int smoothing = 3;
        int interpolation = 3;
        int pixelOffset;
        int compositing;
        int quality;
        int textHint;
        int unit = 1;
        float scale = 1;

        State copy() {
            State copy = new State();
            copy.world.setTransform(world);
            copy.clip = clip;
            copy.smoothing = smoothing;
            copy.interpolation = interpolation;
            copy.pixelOffset = pixelOffset;
            copy.compositing = compositing;
            copy.quality = quality;
            copy.textHint = textHint;
            copy.unit = unit;
            copy.scale = scale;
            return copy;
        }
    }

    /** GDI+ has a pixel's centre at whole numbers, and Java2D at halves. A little less decides ties as GDI+ does. */
    private static final double TO_CENTRE = 0.499;

    private static final int NEAREST = 5;

    final ScriptContext context;
    final Sheet sheet;
    final NavigableMap<Integer, State> saved = new TreeMap<>();
    int saves;
    State state = new State();

    Canvas(ScriptContext context, Sheet sheet) {
        Gdi.readyJava2d(context);
        this.context = context;
        this.sheet = sheet;
    }

    @Override
    public AffineTransform transform() {
        return state.world;
    }

    /** The pixels in one unit of the page. */
    double pageScale() {
        return state.scale * Flat.pixelsPer(state.unit);
    }

    AffineTransform toDevice() {
        AffineTransform all = AffineTransform.getScaleInstance(pageScale(), pageScale());
        all.concatenate(state.world);
        return all;
    }

    void clip(Shape shape, int mode) {
        state.clip = Areas.combine(
                state.clip == null ? Areas.infinite() : new Area(state.clip),
                toDevice().createTransformedShape(shape),
                mode);
    }

    Area clip() {
        return state.clip == null ? Areas.infinite() : state.clip.createTransformedArea(Flat.inverse(toDevice()));
    }

    void clear(int colour) {
        Rectangle all = Areas.infinite().getBounds();
        Graphics2D graphics = begin();
        graphics.setComposite(AlphaComposite.Src);
        graphics.setColor(new Color(colour, sheet.keepsAlpha()));
        graphics.fillRect(all.x, all.y, all.width, all.height);
        graphics.dispose();
        sheet.drawn(all);
    }

    void fill(Brush brush, Shape shape) {
        draw(shape.getBounds2D(), true, graphics -> {
            graphics.setPaint(brush.paint());
            graphics.fill(shape);
        });
    }

    void stroke(Pen pen, Outline path) {
        // No line is thinner than a pixel.
        float hair = (float) (1 / Math.sqrt(Math.abs(toDevice().getDeterminant())));
        float width = Math.max(hair, pen.unit == 0 ? pen.pixels() : pen.pixels() / (float) pageScale());
        Shape shape = path.shape();
        if (!Float.isFinite(width)) {
            return;
        } else if (!pen.isPlain()) {
            fill(pen.brush, pen.widened(shape, width));
            return;
        }
        Rectangle2D box = shape.getBounds2D();
        double reach = width * Math.max(1, pen.miterLimit);
        draw(
                Flat.box(
                        box.getX() - reach,
                        box.getY() - reach,
                        box.getWidth() + 2 * reach,
                        box.getHeight() + 2 * reach),
                true,
                graphics -> {
                    graphics.setPaint(pen.brush.paint());
                    boolean isThin = width == hair && !isSmooth();
                    if (isThin) {
                        // Java2D draws both ends of a thin line only if they are exactly at the centres of pixels.
                        AffineTransform nudged = AffineTransform.getTranslateInstance(0.5 - TO_CENTRE, 0.5 - TO_CENTRE);
                        nudged.concatenate(graphics.getTransform());
                        graphics.setTransform(nudged);
                    }
                    graphics.setStroke(pen.stroke(isThin ? 0 : width, width));
                    graphics.draw(shape);
                });
    }

    /** Draws a part of a picture, with its top left, top right and bottom left corners at three points. */
    void image(Picture picture, Rectangle2D part, List<Point2D> corners, @Nullable Attributes attributes) {
        Rectangle2D upright = Paths.around(Flat.corners(part.getX(), part.getY(), part.getWidth(), part.getHeight()));
        Rectangle within = upright.getBounds().intersection(picture.bounds());
        if (within.isEmpty() || upright.isEmpty()) {
            return;
        }
        AffineTransform place = Flat.mapping(part, corners);
        place.translate(within.x, within.y);
        Rectangle2D box =
                place.createTransformedShape(new Rectangle(within.getSize())).getBounds2D();
        AffineTransform all = toDevice();
        all.concatenate(place);
        int width = (int) Math.ceil(
                Math.min(within.width, within.width * Math.hypot(all.getScaleX(), all.getShearY()) - 0.001));
        int height = (int) Math.ceil(
                Math.min(within.height, within.height * Math.hypot(all.getShearX(), all.getScaleY()) - 0.001));
        // Java2D skips pixels when it shrinks, so the modes of high quality average them first.
        boolean shrinks = state.interpolation > NEAREST
                && width > 0
                && height > 0
                && (width < within.width || height < within.height);
        Bitmaps bitmaps = context.service(Bitmaps.class);
        BufferedImage source;
        if (attributes != null || shrinks || picture == sheet) {
            Bitmap copy = attributes == null ? picture.part(within) : attributes.applied(picture.part(within));
            source = bitmaps.imageOf(shrinks ? bitmaps.scaled(copy, width, height) : copy);
            place.scale((double) within.width / source.getWidth(), (double) within.height / source.getHeight());
        } else {
            source = picture.canvas().getSubimage(within.x, within.y, within.width, within.height);
        }
        draw(box, false, graphics -> {
            graphics.setRenderingHint(
                    RenderingHints.KEY_INTERPOLATION,
                    switch (state.interpolation) {
                        case NEAREST -> RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR;
                        case 4, 7 -> RenderingHints.VALUE_INTERPOLATION_BICUBIC;
                        default -> RenderingHints.VALUE_INTERPOLATION_BILINEAR;
                    });
            graphics.drawImage(source, place, null);
        });
    }

    /** Draws within a box, in the script's coordinates. Pictures and text go by the corners of pixels, and not by their centres. */
    void draw(Rectangle2D box, boolean byCentres, Consumer<Graphics2D> drawing) {
        AffineTransform toDevice = toDevice();
        Graphics2D graphics = begin();
        try {
            if (byCentres) {
                double shift = state.pixelOffset == 2 || state.pixelOffset == 4 ? TO_CENTRE - 0.5 : TO_CENTRE;
                graphics.translate(shift, shift);
                graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
                graphics.setRenderingHint(
                        RenderingHints.KEY_ANTIALIASING,
                        isSmooth() ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
            }
            graphics.transform(toDevice);
            graphics.setComposite(
                    state.compositing == 1 && sheet.keepsAlpha() ? AlphaComposite.Src : AlphaComposite.SrcOver);
            drawing.accept(graphics);
        } finally {
            graphics.dispose();
        }
        Rectangle pixels = toDevice.createTransformedShape(box).getBounds();
        pixels.grow(2, 2);
        sheet.drawn(pixels);
    }

    private boolean isSmooth() {
        return state.smoothing == 2 || state.smoothing > 3;
    }

    private Graphics2D begin() {
        Graphics2D graphics = sheet.canvas().createGraphics();
        sheet.prepare(graphics);
        if (state.clip != null) {
            graphics.clip(state.clip);
        }
        return graphics;
    }
}
