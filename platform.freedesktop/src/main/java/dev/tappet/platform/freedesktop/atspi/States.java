package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.platform.freedesktop.dbus.Reply;

/** AT-SPI's set of states. */
record States(long bits) {
    static final int ACTIVE = 1;
    static final int ARMED = 2;
    static final int CHECKED = 4;

    static final int EDITABLE = 7;
    static final int EXPANDABLE = 9;
    static final int EXPANDED = 10;
    static final int FOCUSABLE = 11;
    static final int FOCUSED = 12;
    static final int ICONIFIED = 15;
    static final int MULTI_LINE = 17;
    static final int PRESSED = 20;
    static final int SELECTED = 23;
    static final int SENSITIVE = 24;
    static final int SHOWING = 25;
    static final int VISIBLE = 30;
    static final int CHECKABLE = 41;
    static final int HAS_POPUP = 42;

    static States in(Reply reply) {
        return new States(Integer.toUnsignedLong(reply.part(0).number(0))
                | (long) reply.part(0).number(1) << Integer.SIZE);
    }

    boolean showsLike(States other) {
        return has(VISIBLE) == other.has(VISIBLE) && has(SHOWING) == other.has(SHOWING);
    }

    boolean has(int state) {
        return (bits >>> state & 1) != 0;
    }
}
