package dev.tappet.plugin.graphics.gdiplus;

import java.awt.Paint;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** A paint whose colour is worked out for each pixel. */
record Shader(@Nullable AffineTransform placement, Colours colours) implements Paint {
    /** A colour as {@code 0xAARRGGBB} for each point of a brush, or with no placement for each pixel. */
    interface Colours {
        int at(double x, double y);
    }

    @Override
    public int getTransparency() {
        return TRANSLUCENT;
    }

    @Override
    public PaintContext createContext(
            ColorModel model, Rectangle pixels, Rectangle2D bounds, AffineTransform toDevice, RenderingHints hints) {
        AffineTransform forth = new AffineTransform();
        if (placement != null) {
            forth.concatenate(toDevice);
            forth.concatenate(placement);
        }
        AffineTransform back = Flat.inverse(forth);
        return new PaintContext() {
            @Override
            public void dispose() {}

            @Override
            public ColorModel getColorModel() {
                return ColorModel.getRGBdefault();
            }

            @Override
            public Raster getRaster(int left, int top, int width, int height) {
                WritableRaster raster = getColorModel().createCompatibleWritableRaster(width, height);
                int[] into = ((DataBufferInt) raster.getDataBuffer()).getData();
                for (int row = 0; row < height; row++) {
                    Point2D start = back.transform(Flat.point(left + 0.5, top + row + 0.5), null);
                    for (int i = 0; i < width; i++) {
                        into[row * width + i] =
                                colours.at(start.getX() + i * back.getScaleX(), start.getY() + i * back.getShearY());
                    }
                }
                return raster;
            }
        };
    }
}
