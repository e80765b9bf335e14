package dev.tappet.plugin.gui.form;

/** The styles of Windows's windows and controls, by the names in its SDK. */
public final class Styles {
    public static final int WS_POPUP = 0x8000_0000,
            WS_CHILD = 0x4000_0000,
            WS_VISIBLE = 0x1000_0000,
            WS_DISABLED = 0x0800_0000,
            WS_CLIPSIBLINGS = 0x0400_0000,
            WS_CAPTION = 0x00C0_0000,
            WS_BORDER = 0x0080_0000,
            WS_HSCROLL = 0x0010_0000,
            WS_SYSMENU = 0x8_0000,
            WS_SIZEBOX = 0x4_0000,
            WS_GROUP = 0x2_0000,
            WS_MINIMIZEBOX = 0x2_0000,
            WS_TABSTOP = 0x1_0000,
            WS_MAXIMIZEBOX = 0x1_0000;
    public static final int WS_EX_TOPMOST = 0x8,
            WS_EX_MDICHILD = 0x40,
            WS_EX_TOOLWINDOW = 0x80,
            WS_EX_WINDOWEDGE = 0x100,
            WS_EX_CLIENTEDGE = 0x200,
            WS_EX_CONTROLPARENT = 0x1_0000,
            WS_EX_NOACTIVATE = 0x0800_0000;
    public static final int BS_TYPEMASK = 0xF,
            BS_DEFPUSHBUTTON = 1,
            BS_AUTOCHECKBOX = 3,
            BS_GROUPBOX = 7,
            BS_AUTORADIOBUTTON = 9,
            SS_TYPEMASK = 0x1F,
            SS_CENTER = 1,
            SS_RIGHT = 2,
            SS_ICON = 3,
            SS_OWNERDRAW = 0xD,
            SS_BITMAP = 0xE,
            SS_NOPREFIX = 0x80,
            SS_NOTIFY = 0x100,
            SS_CENTERIMAGE = 0x200,
            ES_MULTILINE = 4,
            ES_AUTOHSCROLL = 0x80,
            ES_READONLY = 0x800,
            LBS_NOTIFY = 1,
            LVS_REPORT = 1,
            LVS_EX_CHECKBOXES = 4,
            TVS_CHECKBOXES = 0x100,
            TCS_TOOLTIPS = 0x4000,
            UDS_SETBUDDYINT = 2,
            UDS_ALIGNRIGHT = 4,
            UDS_ALIGNLEFT = 8,
            ACS_TRANSPARENT = 2;

    private Styles() {}
}
