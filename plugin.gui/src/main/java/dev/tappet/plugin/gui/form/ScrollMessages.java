package dev.tappet.plugin.gui.form;

/** What scroll bars are told and tell, by the names in Windows's SDK. */
public final class ScrollMessages {
    public static final int WM_MOUSEHWHEEL = 0x20E,
            SB_HORZ = 0,
            SB_VERT = 1,
            SB_CTL = 2,
            SB_BOTH = 3,
            SB_LINEUP = 0,
            SB_LINEDOWN = 1,
            SB_PAGEUP = 2,
            SB_PAGEDOWN = 3,
            SB_THUMBTRACK = 5,
            SB_ENDSCROLL = 8,
            SIF_RANGE = 1,
            SIF_PAGE = 2,
            SIF_POS = 4,
            SIF_DISABLENOSCROLL = 8,
            SIF_TRACKPOS = 0x10,
            SIF_ALL = 0x17,
            ESB_DISABLE_BOTH = 3;

    private ScrollMessages() {}
}
