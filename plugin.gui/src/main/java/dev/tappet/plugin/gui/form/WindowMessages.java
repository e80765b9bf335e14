package dev.tappet.plugin.gui.form;

import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;

/** The Windows messages that windows send to a script, and their parameters. */
public final class WindowMessages {
    public static final int MOVE = 0x3;
    public static final int SIZE = 0x5;
    public static final int ACTIVATE = 0x6;
    public static final int SET_TEXT = 0xC;
    public static final int GET_TEXT = 0xD;
    public static final int GET_TEXT_LENGTH = 0xE;
    public static final int SET_REDRAW = 0xB;
    public static final int CLOSE = 0x10;
    public static final int GET_MIN_MAX_INFO = 0x24;
    public static final int NOTIFY = 0x4E;
    public static final int CONTEXT_MENU = 0x7B;
    public static final int NC_LEFT_DOWN = 0xA1;
    public static final int KEY_DOWN = 0x100;
    public static final int KEY_UP = 0x101;
    public static final int COMMAND = 0x111;
    public static final int SYS_COMMAND = 0x112;
    public static final int H_SCROLL = 0x114;
    public static final int V_SCROLL = 0x115;
    public static final int MOUSE_MOVE = 0x200;
    public static final int LEFT_DOWN = 0x201;
    public static final int LEFT_UP = 0x202;
    public static final int LEFT_DOUBLE = 0x203;
    public static final int RIGHT_DOWN = 0x204;
    public static final int RIGHT_UP = 0x205;
    public static final int MOUSE_WHEEL = 0x20A;

    public static final int SC_MINIMIZE = 0xF020;
    public static final int SC_MAXIMIZE = 0xF030;
    public static final int SC_CLOSE = 0xF060;
    public static final int SC_RESTORE = 0xF120;

    public static final int NM_CLICK = -2;
    public static final int NM_DOUBLE_CLICK = -3;
    public static final int NM_RIGHT_CLICK = -5;

    private WindowMessages() {}

    public static long words(int low, int high) {
        return (low & 0xFFFFL) | (high & 0xFFFFL) << 16;
    }

    /** The notification for a click in a list view or a tree. */
    public static int clickCode(MouseEvent click) {
        return SwingUtilities.isRightMouseButton(click)
                ? NM_RIGHT_CLICK
                : click.getClickCount() == 2 ? NM_DOUBLE_CLICK : NM_CLICK;
    }
}
