package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdi.Gdi;
import dev.tappet.plugin.graphics.gdi.Sheet;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What GDI+ calls an image. Its pixels are always kept as ARGB, whatever format the script sees. */
final class Picture implements Sheet {
    /** A rectangle of the picture, as rows in a script's memory. */
    record Memory(Rectangle part, Pixels pixels, Buffer start, int stride) {
        ByteBuffer row(int y) {
            return start.plus(y * stride).bytes((part.width * pixels.depth() + 7) / 8);
        }

        void copyTo(Bitmap bitmap) {
            for (int y = 0; y < part.height; y++) {
                pixels.read(row(y), bitmap.pixels(), (part.y + y) * bitmap.width() + part.x, part.width);
            }
        }

        void copyFrom(Bitmap bitmap, Rectangle changed) {
            Rectangle rows = changed.intersection(part);
            for (int y = rows.y; !rows.isEmpty() && y < rows.y + rows.height; y++) {
                pixels.write(bitmap.pixels(), y * bitmap.width() + part.x, part.width, row(y - part.y));
            }
        }

        /** All of it, or less once the script has let go of it. */
        ByteBuffer whole() {
            Buffer lowest = start.plus(Math.min(0, stride * (part.height - 1)));
            int size = Math.abs(stride) * part.height;
            return lowest.bytes(lowest.has(size) ? size : 0);
        }
    }

    /** A fact such as EXIF has, with its type as TIFF numbers them. */
    record Property(int type, ByteBuffer value) {}

    final ScriptContext context;
    final Map<Integer, Property> properties = new LinkedHashMap<>();
    Pixels pixels;
    float dotsAcross = Flat.DOTS_PER_INCH;
    float dotsDown = Flat.DOTS_PER_INCH;
    /** What it was read as. */
    @Nullable
    Codec codec;
    /** Empty unless there are several. */
    List<Bitmap> frames = List.of();
    /** What {@code LockBits} has handed out, and whether that is to be read back. */
    @Nullable
    Memory lock;

    boolean readsLock;
    /** The memory of the latest lock. It is kept, since scripts go on reading it. */
    @Nullable
    NativeStruct lockRoom;
    /** The file of several pages that is being written. */
    Storage.@Nullable Book book;

    private Bitmap bitmap;
    private long reservation;
    private @Nullable BufferedImage image;
    /** The script's memory that it was made over, and a copy which shows whether the script has written there. */
    private @Nullable Memory shared;

    private ByteBuffer seen = ByteBuffer.allocate(0);

    Picture(ScriptContext context, Bitmap bitmap, int format) {
        this.context = context;
        this.bitmap = bitmap;
        this.pixels = Pixels.of(format);
    }

    /** Counts its pixels towards the most that a run may hold, and tells whether there is room for them. */
    boolean reserve() {
        reservation = Flat.open(context, bitmap);
        return reservation != 0;
    }

    void release() {
        Dlls.close(context, reservation, Bitmap.class);
    }

    int width() {
        return bitmap.width();
    }

    int height() {
        return bitmap.height();
    }

    /** Call {@link #drawn} after changing it. */
    Bitmap bitmap() {
        if (shared != null && shared.whole().hasRemaining() && !shared.whole().equals(seen)) {
            shared.copyTo(bitmap);
            remember(shared);
        }
        return bitmap;
    }

    void replace(Bitmap other) {
        bitmap = other;
        image = null;
        shared = null;
    }

    void share(Buffer start, int stride) {
        shared = new Memory(bounds(), pixels, new Buffer(context, start.address(), null, true), stride);
        shared.copyTo(bitmap);
        remember(shared);
    }

    /** A copy of a rectangle, which must lie within. */
    Bitmap part(Rectangle part) {
        Flat.check(bounds().contains(part));
        return bitmap().crop(part.x, part.y, part.width, part.height);
    }

    /** Another picture with its format and its resolution. */
    Picture like(Bitmap other) {
        Picture like = new Picture(context, other, Pixels.ARGB);
        like.pixels = pixels;
        like.dotsAcross = dotsAcross;
        like.dotsDown = dotsDown;
        return like;
    }

    Picture copy() {
        Picture copy = like(part(bounds()));
        copy.codec = codec;
        copy.frames = frames;
        copy.properties.putAll(properties);
        return copy;
    }

    /** Changes its format, and its colours to the nearest that this has. */
    Picture convert(Pixels to) {
        int[] all = bitmap().pixels();
        pixels = to;
        shared = null;
        for (int i = 0, from = 0, rounded = to.rounded(0); i < all.length; i++) {
            rounded = all[i] == from ? rounded : to.rounded(all[i]);
            from = all[i];
            all[i] = rounded;
        }
        return this;
    }

    @Override
    public BufferedImage canvas() {
        Bitmap current = bitmap();
        if (image == null) {
            image = context.service(Bitmaps.class).imageOf(current);
        }
        return image;
    }

    @Override
    public void drawn(Rectangle part) {
        if (shared != null && shared.whole().hasRemaining()) {
            shared.copyFrom(bitmap, part);
            remember(shared);
        }
    }

    @Override
    public Rectangle bounds() {
        return new Rectangle(width(), height());
    }

    @Override
    public boolean keepsAlpha() {
        return pixels.hasAlpha();
    }

    @Override
    public long openDevice() {
        return Gdi.openDevice(context, bitmap());
    }

    private void remember(Memory memory) {
        ByteBuffer now = memory.whole();
        seen = (seen.capacity() == now.limit() ? seen.clear() : ByteBuffer.allocate(now.limit()))
                .put(now)
                .flip();
    }
}
