package dev.tappet.platform.x11.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Words;
import dev.tappet.platform.x11.wire.X11Session;
import java.awt.Shape;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The pointer. */
public final class X11Mouse extends X11Session implements Mouse {
    static final int WHEEL_UP = 4;
    static final int WHEEL_DOWN = 5;
    private static final int XFIXES_GET_CURSOR_IMAGE_AND_NAME = 25;
    private static final int XI_QUERY_POINTER = 40;
    private static final int XI_QUERY_VERSION = 47;
    private static final int SCREEN_SAVER_QUERY_INFO = 1;
    private static final int CORE_POINTER = 2;

    private final FakeInput input = new FakeInput(x);
    private final Set<Button> held = EnumSet.noneOf(Button.class);

    public X11Mouse(Map<String, String> environment) {
        super(environment, FakeInput.EXTENSION, Devices.EXTENSION);
        x.query(x.extension(Devices.EXTENSION), XI_QUERY_VERSION, Words.shorts(2, 2));
    }

    @Override
    public Point position() {
        Packet reply = x.query(Core.QUERY_POINTER, 0, x.root());
        return new Point(reply.s16(16), reply.s16(18));
    }

    @Override
    public void moveTo(Point point) {
        input.motion(point);
        x.sync();
        x.dropEvents();
    }

    @Override
    public void press(Button button) {
        held.add(button);
        input.button(number(button), true);
        x.sync();
    }

    @Override
    public void release(Button button) {
        held.remove(button);
        input.button(number(button), false);
        x.sync();
    }

    @Override
    public boolean isDown(Button button) {
        // The core protocol reports only five buttons.
        Packet reply = x.query(x.extension(Devices.EXTENSION), XI_QUERY_POINTER, x.root(), CORE_POINTER);
        return reply.u16(34) > 0 && (reply.s32(56) >> meaning(number(button)) & 1) != 0;
    }

    @Override
    public boolean isSwapped() {
        return meaning(number(Button.RIGHT)) == 1;
    }

    @Override
    public void scroll(boolean up) {
        int wanted = up ? WHEEL_UP : WHEEL_DOWN;
        // Natural scrolling is often set up by swapping the two.
        int button = meaning(WHEEL_UP) == WHEEL_DOWN ? meaning(wanted) : wanted;
        input.button(button, true);
        input.button(button, false);
        x.sync();
    }

    @Override
    public Shape shape() {
        int xfixes = x.requireExtension("XFIXES");
        x.query(xfixes, 0, 2, 0);
        Packet cursor = x.reply(x.ask(xfixes, XFIXES_GET_CURSOR_IMAGE_AND_NAME));
        if (cursor == null) {
            return Shape.UNKNOWN;
        }
        int pixels = cursor.u16(12) * cursor.u16(14);
        if (IntStream.of(cursor.words(Packet.HEADER, pixels)).allMatch(pixel -> pixel >>> 24 == 0)) {
            return Shape.NONE;
        }
        return switch (new String(cursor.bytes(Packet.HEADER + 4 * pixels, cursor.u16(28)), ISO_8859_1)) {
            case "left_ptr", "default", "arrow", "top_left_arrow" -> Shape.ARROW;
            case "xterm", "text", "ibeam" -> Shape.I_BEAM;
            case "hand", "hand1", "hand2", "pointer", "pointing_hand" -> Shape.HAND;
            case "watch", "wait" -> Shape.WAIT;
            case "left_ptr_watch", "progress" -> Shape.APP_STARTING;
            case "cross", "crosshair", "tcross" -> Shape.CROSS;
            case "help", "question_arrow", "whats_this" -> Shape.HELP;
            case "not-allowed", "crossed_circle", "forbidden", "no-drop" -> Shape.NO;
            case "fleur", "move", "all-scroll", "size_all" -> Shape.SIZE_ALL;
            case "top_right_corner", "bottom_left_corner", "ne-resize", "sw-resize", "nesw-resize", "size_bdiag" ->
                Shape.SIZE_NESW;
            case "top_left_corner", "bottom_right_corner", "nw-resize", "se-resize", "nwse-resize", "size_fdiag" ->
                Shape.SIZE_NWSE;
            case "top_side", "bottom_side", "sb_v_double_arrow", "n-resize", "s-resize", "ns-resize", "row-resize" ->
                Shape.SIZE_NS;
            case "left_side", "right_side", "sb_h_double_arrow", "e-resize", "w-resize", "ew-resize", "col-resize" ->
                Shape.SIZE_WE;
            case "up_arrow", "sb_up_arrow", "center_ptr" -> Shape.UP_ARROW;
            default -> Shape.UNKNOWN;
        };
    }

    @Override
    public long idleMilliseconds() {
        Packet info = x.query(x.requireExtension("MIT-SCREEN-SAVER"), SCREEN_SAVER_QUERY_INFO, x.root());
        return Integer.toUnsignedLong(info.s32(16));
    }

    @Override
    protected void letGo() {
        List.copyOf(held).forEach(this::release);
    }

    /** The number that applications see for a physical button. */
    private int meaning(int button) {
        Packet mapping = x.query(Core.GET_POINTER_MAPPING, 0);
        return button <= mapping.u8(1) ? mapping.u8(Packet.HEADER + button - 1) : button;
    }

    static int number(Button button) {
        return switch (button) {
            case LEFT -> 1;
            case MIDDLE -> 2;
            case RIGHT -> 3;
            case BACK -> 8;
            case FORWARD -> 9;
        };
    }
}
