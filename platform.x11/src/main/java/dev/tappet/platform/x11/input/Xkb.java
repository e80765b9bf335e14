package dev.tappet.platform.x11.input;

import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Words;
import org.jspecify.annotations.Nullable;

/** Requests to the XKB extension, about the core keyboard. */
final class Xkb {
    static final String EXTENSION = "XKEYBOARD";

    private static final int USE_EXTENSION = 0;
    private static final int GET_STATE = 4;
    private static final int LATCH_LOCK_STATE = 5;
    private static final int GET_MAP = 8;
    private static final int GET_NAMED_INDICATOR = 15;
    private static final int SET_NAMED_INDICATOR = 16;
    private static final int CORE_KEYBOARD = 0x100;
    private static final int DEFAULT_CLASS = 0x300;
    private static final int DEFAULT_ID = 0x400;
    private static final int TYPES_SYMBOLS_AND_MODIFIERS = 7;

    /** The layout in use, counted from 0, and the mask of locked modifiers. */
    record State(int group, int locks) {}

    private final Connection x;
    private final int opcode;
    private @Nullable Keymap keymap;

    Xkb(Connection x) {
        this.x = x;
        this.opcode = x.requireExtension(EXTENSION);
        x.query(opcode, USE_EXTENSION, Words.shorts(1, 0));
    }

    /** The keymap as it is now. */
    Keymap keymap() {
        Packet reply =
                x.query(opcode, GET_MAP, Words.shorts(CORE_KEYBOARD, TYPES_SYMBOLS_AND_MODIFIERS), 0, 0, 0, 0, 0);
        if (keymap == null || !keymap.isFrom(reply)) {
            keymap = new Keymap(reply);
        }
        return keymap;
    }

    State state() {
        Packet reply = x.query(opcode, GET_STATE, CORE_KEYBOARD);
        return new State(reply.u8(13), reply.u8(11));
    }

    void lockGroup(int group) {
        x.tell(opcode, LATCH_LOCK_STATE, CORE_KEYBOARD, Words.bytes(1, group, 0, 0), 0);
    }

    void lockModifiers(int mask, boolean on) {
        x.tell(opcode, LATCH_LOCK_STATE, Words.shorts(CORE_KEYBOARD, Words.bytes(mask, on ? mask : 0, 0, 0)), 0, 0);
    }

    boolean isLit(String indicator) {
        return x.query(
                                opcode,
                                GET_NAMED_INDICATOR,
                                Words.shorts(CORE_KEYBOARD, DEFAULT_CLASS),
                                DEFAULT_ID,
                                x.atom(indicator))
                        .u8(13)
                != 0;
    }

    void light(String indicator, boolean on) {
        x.tell(
                opcode,
                SET_NAMED_INDICATOR,
                Words.shorts(CORE_KEYBOARD, DEFAULT_CLASS),
                DEFAULT_ID,
                x.atom(indicator),
                Words.bytes(1, on ? 1 : 0, 0, 0),
                0,
                0,
                0);
    }
}
