package dev.tappet.platform.wayland.portal;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.wayland.device.Picture;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One monitor's pictures from PipeWire. They come only when something changes, so the last one is held, uncopied, until the
 * next. PipeWire's own thread calls the handlers, with its loop locked.
 */
final class Video implements AutoCloseable {
    // Places in the structures of PipeWire's interface.
    private static final int EVENTS_SIZE = 128;
    private static final int ON_STATE = 16;
    private static final int ON_PARAMETER = 40;
    private static final int ON_BUFFER_REMOVED = 56;
    private static final int ON_BUFFER = 64;
    private static final int META_SIZE = 16;

    private static final int FORMAT_OBJECT = 0x40003;
    private static final int BUFFERS_OBJECT = 0x40004;
    private static final int META_OBJECT = 0x40005;
    private static final int OFFERED_FORMATS = 3;
    private static final int FORMAT = 4;
    private static final int BUFFERS = 5;
    private static final int META = 6;
    private static final int PIXEL_FORMAT = 0x20001;
    private static final int PICTURE_SIZE = 0x20003;
    private static final int RGBX = 7;
    private static final int BGRX = 8;
    private static final int RGBA = 11;
    private static final int BGRA = 12;
    private static final int CURSOR = 5;

    private static final int CORRUPTED = 1;
    private static final int CONNECT_MAP_AND_STAY = 1 | 4 | 128;

    private final long loop = PipeWire.threadLoopNew("tappet-screen", 0);
    private final long context = PipeWire.contextNew(PipeWire.threadLoopGetLoop(loop), 0, 0);
    private final Memory events = new Memory(EVENTS_SIZE);
    private final Memory hook = new Memory(EVENTS_SIZE);
    // PipeWire holds these only by their addresses.
    private final Map<Integer, PipeWire.Handler> handlers = Map.of(
            ON_STATE, (data, before, now) -> onState((int) before, (int) now),
            ON_PARAMETER, (data, id, parameter) -> onParameter((int) id, parameter),
            ON_BUFFER_REMOVED, (data, buffer, unused) -> onRemoved(buffer),
            ON_BUFFER, (data, unused, alsoUnused) -> onBuffers());
    private final long stream;
    private int[] size = {0, 0};
    private boolean isRedFirst;
    private volatile long latest;
    private volatile boolean hasEnded;
    private volatile @Nullable Point cursor;

    /** It takes over the descriptor. */
    Video(int descriptor, int node) {
        long core = context == 0 ? 0 : PipeWire.contextConnectFd(context, descriptor, 0, 0);
        stream = core == 0
                ? 0
                : PipeWire.streamNew(
                        core,
                        "Tappet",
                        PipeWire.propertiesNewString("media.type=Video media.category=Capture media.role=Screen"));
        if (stream == 0) {
            close();
            throw new RefusedException("the screen cannot be captured: PipeWire does not let Tappet connect");
        }
        events.clear();
        hook.clear();
        handlers.forEach((place, handler) -> events.setPointer(place, CallbackReference.getFunctionPointer(handler)));
        PipeWire.streamAddListener(stream, hook, events, 0);
        // Raw video, in any of four orders of bytes.
        try (Memory formats = Pods.object(
                FORMAT_OBJECT,
                OFFERED_FORMATS,
                Pods.value(1, Pods.ID, 2),
                Pods.value(2, Pods.ID, 1),
                Pods.choice(PIXEL_FORMAT, Pods.ONE_OF, Pods.ID, BGRX, BGRX, BGRA, RGBX, RGBA))) {
            PipeWire.streamConnect(stream, 0, node, CONNECT_MAP_AND_STAY, new long[] {Pointer.nativeValue(formats)}, 1);
        }
        PipeWire.threadLoopStart(loop);
    }

    /** Shows the latest picture, which is valid only meanwhile. */
    <T> T look(Function<Picture, T> viewer) {
        Waits.until(() -> latest != 0 || hasEnded);
        PipeWire.threadLoopLock(loop);
        try {
            if (latest == 0 || hasEnded) {
                throw new RefusedException("the desktop sends no picture of the screen; sharing may have been stopped");
            }
            Pointer data = dataOf(latest);
            Pointer chunk = data.getPointer(32);
            int stride = chunk.getInt(8) > 0 ? chunk.getInt(8) : Integer.BYTES * size[0];
            if (chunk.getInt(0) + (long) stride * size[1] > data.getInt(20)) {
                throw new RefusedException("the desktop's picture of the screen is smaller than it says");
            }
            return viewer.apply(new Picture(
                    data.getPointer(24).share(chunk.getInt(0)), size[0], size[1], stride, isRedFirst, false, 0));
        } finally {
            PipeWire.threadLoopUnlock(loop);
        }
    }

    /** Where the pointer is, if it is on this monitor and that fills {@code place}. */
    Optional<Point> cursorWithin(Area place) {
        return look(picture -> Optional.ofNullable(cursor)
                .map(at -> new Point(
                        place.x() + at.x() * place.width() / picture.width(),
                        place.y() + at.y() * place.height() / picture.height())));
    }

    @Override
    public void close() {
        PipeWire.threadLoopStop(loop);
        if (stream != 0) {
            PipeWire.streamDestroy(stream);
        }
        if (context != 0) {
            PipeWire.contextDestroy(context);
        }
        PipeWire.threadLoopDestroy(loop);
    }

    private void onState(int before, int now) {
        hasEnded = now < 0 || (before > 0 && now == 0);
    }

    private void onRemoved(long buffer) {
        if (latest == buffer) {
            latest = 0;
        }
    }

    private void onParameter(int id, long parameter) {
        if (id != FORMAT || parameter == 0) {
            return;
        }
        size = Pods.find(new Pointer(parameter), PICTURE_SIZE).orElse(size);
        isRedFirst = Pods.find(new Pointer(parameter), PIXEL_FORMAT)
                .filter(format -> format[0] == RGBX || format[0] == RGBA)
                .isPresent();
        int plainOrFileMemory = 1 << 1 | 1 << 2;
        int cursorWithoutPicture = 48;
        try (Memory buffers =
                        Pods.object(BUFFERS_OBJECT, BUFFERS, Pods.choice(6, Pods.FLAGS, Pods.INT, plainOrFileMemory));
                Memory meta = Pods.object(
                        META_OBJECT,
                        META,
                        Pods.value(1, Pods.ID, CURSOR),
                        Pods.choice(
                                2,
                                Pods.RANGE,
                                Pods.INT,
                                cursorWithoutPicture + (1 << 14),
                                cursorWithoutPicture,
                                cursorWithoutPicture + (1 << 22)))) {
            PipeWire.streamUpdateParams(
                    stream, new long[] {Pointer.nativeValue(buffers), Pointer.nativeValue(meta)}, 2);
        }
    }

    /** A buffer may bring only the pointer's place. */
    private void onBuffers() {
        for (long buffer = PipeWire.streamDequeueBuffer(stream);
                buffer != 0;
                buffer = PipeWire.streamDequeueBuffer(stream)) {
            Pointer contents = new Pointer(buffer).getPointer(0);
            for (int i = 0; i < contents.getInt(0); i++) {
                Pointer meta = contents.getPointer(8).share((long) i * META_SIZE);
                if (meta.getInt(0) == CURSOR) {
                    int[] idFlagsAndPlace = meta.getPointer(8).getIntArray(0, 4);
                    cursor = idFlagsAndPlace[0] == 0 ? null : new Point(idFlagsAndPlace[2], idFlagsAndPlace[3]);
                }
            }
            Pointer chunk = dataOf(buffer).getPointer(32);
            boolean hasPicture = chunk.getInt(4) > 0
                    && (chunk.getInt(12) & CORRUPTED) == 0
                    && dataOf(buffer).getLong(24) != 0;
            long spent = hasPicture ? latest : buffer;
            if (hasPicture) {
                latest = buffer;
            }
            if (spent != 0) {
                PipeWire.streamQueueBuffer(stream, spent);
            }
        }
    }

    private static Pointer dataOf(long buffer) {
        return new Pointer(buffer).getPointer(0).getPointer(16);
    }
}
