package dev.tappet.plugin.gui.widget;

/** The messages that edits and inputs answer. */
public final class EditMessages {
    public static final int GET_SELECTION = 0xB0;
    public static final int SET_SELECTION = 0xB1;
    public static final int SCROLL = 0xB5;
    public static final int LINE_SCROLL = 0xB6;
    public static final int SCROLL_CARET = 0xB7;
    public static final int GET_MODIFY = 0xB8;
    public static final int SET_MODIFY = 0xB9;
    public static final int GET_LINE_COUNT = 0xBA;
    public static final int LINE_INDEX = 0xBB;
    public static final int LINE_LENGTH = 0xC1;
    public static final int REPLACE_SELECTION = 0xC2;
    public static final int GET_LINE = 0xC4;
    public static final int SET_LIMIT = 0xC5;
    public static final int CAN_UNDO = 0xC6;
    public static final int UNDO = 0xC7;
    public static final int LINE_FROM_CHARACTER = 0xC9;
    public static final int SET_PASSWORD_CHARACTER = 0xCC;
    public static final int EMPTY_UNDO_BUFFER = 0xCD;
    public static final int GET_FIRST_VISIBLE_LINE = 0xCE;
    public static final int SET_READ_ONLY = 0xCF;
    public static final int SET_MARGINS = 0xD3;
    public static final int GET_LIMIT = 0xD5;
    public static final int WM_CUT = 0x300;
    public static final int WM_COPY = 0x301;
    public static final int WM_PASTE = 0x302;
    public static final int WM_CLEAR = 0x303;
    public static final int WM_UNDO = 0x304;
    public static final int SET_CUE_BANNER = 0x1501;

    private EditMessages() {}
}
