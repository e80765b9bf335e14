package dev.tappet.plugin.gui.form;

import java.util.List;

/** The messages of a tool tip control, by the names in Windows's SDK. */
public final class TipMessages {
    public static final String TOOL_TIPS = "tooltips_class32";
    public static final int TTM_ACTIVATE = 0x401,
            TTM_SETDELAYTIME = 0x403,
            TTM_GETTOOLCOUNT = 0x40D,
            TTM_TRACKACTIVATE = 0x411,
            TTM_TRACKPOSITION = 0x412,
            TTM_SETTIPBKCOLOR = 0x413,
            TTM_SETTIPTEXTCOLOR = 0x414,
            TTM_GETDELAYTIME = 0x415,
            TTM_GETTIPBKCOLOR = 0x416,
            TTM_GETTIPTEXTCOLOR = 0x417,
            TTM_SETMAXTIPWIDTH = 0x418,
            TTM_GETMAXTIPWIDTH = 0x419,
            TTM_SETMARGIN = 0x41A,
            TTM_GETMARGIN = 0x41B,
            TTM_POP = 0x41C,
            TTM_UPDATE = 0x41D,
            TTM_GETBUBBLESIZE = 0x41E,
            TTM_ADJUSTRECT = 0x41F,
            TTM_SETTITLEW = 0x421,
            TTM_POPUP = 0x422,
            TTM_GETTITLE = 0x423,
            TTM_ADDTOOLW = 0x432,
            TTM_DELTOOLW = 0x433,
            TTM_NEWTOOLRECTW = 0x434,
            TTM_GETTOOLINFOW = 0x435,
            TTM_SETTOOLINFOW = 0x436,
            TTM_HITTESTW = 0x437,
            TTM_GETTEXTW = 0x438,
            TTM_UPDATETIPTEXTW = 0x439,
            TTM_ENUMTOOLSW = 0x43A,
            TTM_GETCURRENTTOOLW = 0x43B,
            TTM_SETWINDOWTHEME = 0x200B,
            TTN_SHOW = -521,
            TTN_POP = -522,
            TTN_GETDISPINFOW = -530;
    public static final int TTF_IDISHWND = 1,
            TTF_CENTERTIP = 2,
            TTF_SUBCLASS = 0x10,
            TTF_TRACK = 0x20,
            TTS_ALWAYSTIP = 1,
            TTS_NOPREFIX = 2,
            TTS_BALLOON = 0x40,
            INFOTIPSIZE = 1024;
    /** The numbers of a {@code TOOLINFO}, after its size. */
    public static final List<String> TOOL_FIELDS =
            List.of("uFlags", "holder", "uId", "rect.left", "rect.top", "rect.right", "rect.bottom", "hinst", "lParam");

    private TipMessages() {}
}
