package dev.tappet.plugin.pictures;

import dev.tappet.api.host.DisplayService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Saving;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Bitmaps, with the JDK's codecs. Nothing here asks for a {@code Graphics}, which would connect to a display. */
@Component
public final class BitmapService implements Bitmaps {
    @Activate
    public BitmapService(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable DisplayService display) {
        if (display != null) {
            display.keepWindowsPossible();
        }
    }

    @Override
    public Bitmap read(Path file, int iconSize) throws IOException {
        return PictureReader.read(file, iconSize);
    }

    @Override
    public @Nullable Bitmap readIcon(Path program, Object which, int size) throws IOException {
        Bitmap icon = PictureReader.explained(
                        () -> Optional.ofNullable(ProgramIcons.in(program).read(which, size)))
                .orElse(null);
        return icon == null || (icon.width() == size && icon.height() == size) ? icon : scaled(icon, size, size);
    }

    @Override
    public int countIcons(Path program) throws IOException {
        return PictureReader.explained(() -> ProgramIcons.in(program).count());
    }

    @Override
    public void write(Bitmap bitmap, Path file, Saving saving) throws IOException {
        PictureWriter.write(bitmap, file, saving);
    }

    @Override
    public Bitmap decode(byte[] file) throws IOException {
        return PictureReader.explained(() -> PictureReader.decode(new ByteArrayInputStream(file)));
    }

    @Override
    public byte[] toPng(Bitmap bitmap) throws IOException {
        return PictureWriter.png(bitmap);
    }

    @Override
    public Bitmap scaled(Bitmap bitmap, int width, int height) {
        return Scaling.scale(bitmap, width, height);
    }

    @Override
    public BufferedImage imageOf(Bitmap bitmap) {
        DirectColorModel model = (DirectColorModel) ColorModel.getRGBdefault();
        DataBuffer pixels = new DataBufferInt(bitmap.pixels(), bitmap.size());
        return new BufferedImage(
                model,
                Raster.createPackedRaster(
                        pixels, bitmap.width(), bitmap.height(), bitmap.width(), model.getMasks(), null),
                false,
                null);
    }

    @Override
    public Bitmap copyOf(BufferedImage image) {
        return PictureReader.convert(image);
    }
}
