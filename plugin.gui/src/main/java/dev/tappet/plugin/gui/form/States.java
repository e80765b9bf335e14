package dev.tappet.plugin.gui.form;

/** The {@code $GUI_} flags of {@code GUICtrlSetState}. */
public final class States {
    public static final int CHECKED = 1;
    public static final int INDETERMINATE = 2;
    public static final int UNCHECKED = 4;
    public static final int DROP_ACCEPTED = 8;
    public static final int SHOW = 16;
    public static final int HIDE = 32;
    public static final int ENABLE = 64;
    public static final int DISABLE = 128;
    public static final int FOCUS = 256;
    public static final int DEFAULT = 512;
    public static final int EXPAND = 1024;
    public static final int ON_TOP = 2048;
    public static final int NO_DROP = 4096;
    public static final int NO_FOCUS = 8192;

    private States() {}

    public static boolean has(int flags, int flag) {
        return (flags & flag) != 0;
    }

    /** What a pair of opposite flags makes of a setting. */
    public static boolean switched(int flags, int on, int off, boolean now) {
        return has(flags, on) || (now && !has(flags, off));
    }

    public static int mark(boolean checked) {
        return checked ? CHECKED : UNCHECKED;
    }
}
