package dev.tappet.platform.x11.screen;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.platform.x11.window.Geometry;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.Words;
import dev.tappet.platform.x11.wire.X11Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The root window, which spans every monitor. */
public final class X11Screen extends X11Session implements Screen {
    static final int ALL_PLANES = -1;
    static final int Z_PIXMAP = 2;

    private static final int RANDR_GET_SCREEN_INFO = 5;
    private static final int RANDR_GET_MONITORS = 42;
    private static final int TRUE_COLOUR_DEPTH = 24;

    private final int depth = x.query(Core.GET_GEOMETRY, 0, x.root()).u8(1);
    private final boolean isWayland;
    private Area bounds;
    private @Nullable SharedImage shared;
    private boolean canShare = true;

    public X11Screen(Map<String, String> environment) {
        super(environment);
        isWayland = x.isXwayland();
        bounds = Geometry.of(x, x.root());
    }

    /** Only capture is limited on Wayland, and that says so itself. */
    @Override
    public Optional<String> caveat() {
        return Optional.empty();
    }

    @Override
    public Area bounds() {
        bounds = Geometry.of(x, x.root());
        return bounds;
    }

    @Override
    public List<Area> monitors() {
        List<Area> monitors = new ArrayList<>();
        Packet reply = randr(RANDR_GET_MONITORS, x.root(), 1);
        int at = Packet.HEADER;
        for (int i = 0; reply != null && i < reply.s32(12); i++) {
            boolean isPrimary = reply.u8(at + 4) != 0;
            monitors.add(
                    isPrimary ? 0 : i,
                    new Area(reply.s16(at + 8), reply.s16(at + 10), reply.u16(at + 12), reply.u16(at + 14)));
            at += 24 + 4 * reply.u16(at + 6);
        }
        return monitors.isEmpty() ? List.of(bounds()) : monitors;
    }

    @Override
    public Area workArea() {
        int[] words = Property.of(x, x.root(), "_NET_WORKAREA").words();
        return words.length < 4 ? bounds() : new Area(words[0], words[1], words[2], words[3]);
    }

    /** Windows counts the unused byte. */
    @Override
    public int bitsPerPixel() {
        return depth >= TRUE_COLOUR_DEPTH ? Integer.SIZE : depth;
    }

    @Override
    public int refreshRate() {
        Packet reply = randr(RANDR_GET_SCREEN_INFO, x.root());
        return reply == null ? 0 : reply.u16(26);
    }

    @Override
    public void capture(Area area, int[] pixels) {
        if (isWayland) {
            throw new RefusedException(
                    "the screen cannot be captured through XWayland; set WAYLAND_DISPLAY, or use: tappet run --virtual-display");
        }
        if (depth != TRUE_COLOUR_DEPTH && depth != Integer.SIZE) {
            throw new RefusedException(
                    "the screen has " + depth + "-bit colour, and only 24-bit colour can be captured");
        }
        if (!fits(area, bounds) && !fits(area, bounds())) {
            throw new IllegalArgumentException(area + " is not within the screen, " + bounds);
        }
        int count = area.width() * area.height();
        if (count > pixels.length) {
            throw new IllegalArgumentException(area + " does not fit " + pixels.length + " pixels");
        }
        if (canShare && (shared == null || shared.capacity() < count)) {
            letGo();
            shared = SharedImage.create(x, count);
            canShare = shared != null;
        }
        if (shared == null || !shared.capture(area, pixels)) {
            captureThroughSocket(area, pixels, count);
        }
    }

    @Override
    protected void letGo() {
        SharedImage old = shared;
        shared = null;
        if (old != null) {
            old.release();
        }
    }

    private void captureThroughSocket(Area area, int[] pixels, int count) {
        Packet image = x.reply(x.ask(
                Core.GET_IMAGE,
                Z_PIXMAP,
                x.root(),
                Words.shorts(area.x(), area.y()),
                Words.shorts(area.width(), area.height()),
                ALL_PLANES));
        if (image == null) {
            throw new RefusedException(
                    "the display refuses to be captured; its size is now " + bounds().width() + "x" + bounds.height());
        }
        System.arraycopy(image.words(Packet.HEADER, count), 0, pixels, 0, count);
    }

    private @Nullable Packet randr(int request, int... words) {
        int opcode = x.extension("RANDR");
        return opcode != 0 && x.succeeded(x.ask(opcode, 0, 1, 5)) ? x.reply(x.ask(opcode, request, words)) : null;
    }

    private static boolean fits(Area area, Area screen) {
        return area.x() >= 0
                && area.y() >= 0
                && area.width() > 0
                && area.height() > 0
                && area.width() <= screen.width() - area.x()
                && area.height() <= screen.height() - area.y();
    }
}
