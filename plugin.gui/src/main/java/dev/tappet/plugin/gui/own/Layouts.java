package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETIDEALSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_GETTEXTMARGIN;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETTEXTMARGIN;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_ADDSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_FINDSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_FINDSTRINGEXACT;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETCOMBOBOXINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETCUEBANNER;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETEDITSEL;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETLBTEXT;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_INSERTSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_SELECTSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_CHARFROMPOS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETCUEBANNER;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_ADDSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_FINDSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_FINDSTRINGEXACT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETSELITEMS;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETTEXT;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_INSERTSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_SELECTSTRING;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPINFOBYINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMPOSITION;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETSUBITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_INSERTGROUP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETCOLUMNORDERARRAY;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETGROUPINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETBORDERS;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETTIPTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETTIPTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBITMAP;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBUTTONSW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONINFOW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETBUTTONTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETMAXSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_INSERTBUTTONW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_SETBUTTONINFOW;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_ADJUSTRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_HITTEST;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_GETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.IPM_GETADDRESS;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMINREQRECT;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMONTHRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETSELRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETTODAY;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_HITTEST;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETCURSEL;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETDAYSTATE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETSELRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETTODAY;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETNOTE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_GETSPLITINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_SETNOTE;
import static dev.tappet.plugin.gui.form.DetailMessages.BCM_SETSPLITINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_SETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_GETDROPPEDCONTROLRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.CCM_SETWINDOWTHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SETRECTNP;
import static dev.tappet.plugin.gui.form.DetailMessages.EM_SHOWBALLOONTIP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_GETORDERARRAY;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_HITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_LAYOUT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDM_SETORDERARRAY;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_ADDFILE;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_CREATEDRAGIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETBKIMAGEW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETGROUPRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETISEARCHSTRINGW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETNUMBEROFWORKAREAS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETORIGIN;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETVIEWRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETBKIMAGEW;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETITEMPOSITION32;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETWORKAREAS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDBORDERS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDINFOW;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBANDMARGINS;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETBARINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_GETRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_HITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_INSERTBANDW;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETBANDINFOW;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETBARINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.RB_SETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETCHANNELRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.TBM_GETTHUMBRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETINSERTMARK;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_GETMETRICS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_INSERTMARKHITTEST;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_MAPACCELERATORW;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETCOLORSCHEME;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETINSERTMARK;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETMETRICS;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_SETROWS;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_GETISEARCHSTRINGW;
import static dev.tappet.plugin.gui.form.Messages.ACM_OPENW;
import static dev.tappet.plugin.gui.form.Messages.CB_SETCUEBANNER;
import static dev.tappet.plugin.gui.form.Messages.DTM_GETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATW;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SETCUEBANNER;
import static dev.tappet.plugin.gui.form.Messages.LVM_FINDITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSTRINGWIDTHW;
import static dev.tappet.plugin.gui.form.Messages.LVM_HITTEST;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETCOLUMNW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMTEXTW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.LVM_SUBITEMHITTEST;
import static dev.tappet.plugin.gui.form.Messages.MCM_GETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.SB_GETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.SB_SETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_SETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_SETTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXGETSEL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_EXSETSEL;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTEXW;
import static dev.tappet.plugin.gui.form.RichMessages.EM_FINDTEXTW;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETSCROLLPOS;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETSELTEXT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTRANGE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETZOOM;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETSCROLLPOS;
import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;
import static dev.tappet.plugin.gui.form.TipMessages.TOOL_TIPS;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ADDTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ADJUSTRECT;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_DELTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_ENUMTOOLSW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETBUBBLESIZE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETCURRENTTOOLW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETMARGIN;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTEXTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTITLE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_GETTOOLINFOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_HITTESTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_NEWTOOLRECTW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETMARGIN;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTITLEW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_SETTOOLINFOW;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_TRACKACTIVATE;
import static dev.tappet.plugin.gui.form.TipMessages.TTM_UPDATETIPTEXTW;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each message points to. Numbers from {@code WM_USER} on mean something else to each class of window. */
final class Layouts {
    /** What a message points to. */
    enum Kind {
        TEXT,
        /** Room for a text. */
        ROOM,
        /** Room for a text, in {@code wParam}. */
        ROOM_FIRST,
        /** Room for a number, in each parameter. */
        PAIR,
        NUMBERS,
        /** A point in {@code wParam}, and numbers. */
        POINT_FIRST,
        /** A structure of pointers, which {@link NestedPointers} follows. */
        NESTED,
        /** A structure, whose text is given. */
        TELLS,
        /** A structure, with room for a text. */
        ASKS
    }

    /**
     * What one message points to.
     *
     * @param count how many numbers there are, or 0 if {@code wParam} says so
     * @param fields a structure's, in order. One with a star is as large as a pointer.
     */
    record Layout(Kind kind, int count, String fields) {
        boolean inWParam() {
            return kind == Kind.ROOM_FIRST || kind == Kind.PAIR;
        }
    }

    private record Key(String className, int message) {}

    private static final String ANY = "",
            LIST = "SysListView32",
            TREE = "SysTreeView32",
            STATUS = "msctls_statusbar32",
            TOOLBAR = "ToolbarWindow32";
    private static final String TREE_ITEM =
            "mask *hItem state stateMask *pszText cchTextMax iImage iSelectedImage cChildren *lParam";
    private static final Map<Key, Layout> ALL = new HashMap<>();

    static {
        add(
                ANY,
                Kind.TEXT,
                WM_SETTEXT,
                EM_REPLACESEL,
                EM_SETCUEBANNER,
                CB_SETCUEBANNER,
                LVM_GETSTRINGWIDTHW,
                DTM_SETFORMATW);
        add(ANY, Kind.TEXT, LB_ADDSTRING, LB_INSERTSTRING, LB_SELECTSTRING, LB_FINDSTRING, LB_FINDSTRINGEXACT);
        add(ANY, Kind.TEXT, CB_ADDSTRING, CB_INSERTSTRING, CB_SELECTSTRING, CB_FINDSTRING, CB_FINDSTRINGEXACT);
        add("SysAnimate32", Kind.TEXT, ACM_OPENW);
        add(STATUS, Kind.TEXT, SB_SETTEXTW, SB_SETTIPTEXTW);
        add(TOOLBAR, Kind.TEXT, TB_ADDSTRINGW);
        add(ANY, Kind.ROOM, WM_GETTEXT, EM_GETLINE, LB_GETTEXT, CB_GETLBTEXT);
        add(STATUS, Kind.ROOM, SB_GETTEXTW, SB_GETTIPTEXTW);
        add(TOOLBAR, Kind.ROOM, TB_GETBUTTONTEXTW, TB_GETSTRINGW);
        add(ANY, Kind.ROOM_FIRST, EM_GETCUEBANNER, CB_GETCUEBANNER);
        add(ANY, Kind.PAIR, EM_GETSEL, CB_GETEDITSEL);
        numbers(ANY, 0, LVM_GETCOLUMNORDERARRAY, LVM_SETCOLUMNORDERARRAY, EM_SETTABSTOPS, LB_GETSELITEMS);
        numbers(ANY, 2, LVM_GETITEMPOSITION, BCM_GETIDEALSIZE);
        numbers(ANY, 3, TCM_HITTEST);
        numbers(
                ANY,
                4,
                LVM_GETITEMRECT,
                LVM_GETSUBITEMRECT,
                TVM_GETITEMRECT,
                TCM_GETITEMRECT,
                TCM_ADJUSTRECT,
                LB_GETITEMRECT,
                BCM_GETTEXTMARGIN,
                BCM_SETTEXTMARGIN);
        numbers(ANY, 7, BCM_GETIMAGELIST, BCM_SETIMAGELIST);
        numbers(ANY, 16, CB_GETCOMBOBOXINFO);
        numbers(STATUS, 0, SB_GETPARTS, SB_SETPARTS);
        numbers(STATUS, 3, SB_GETBORDERS);
        numbers(STATUS, 4, SB_GETRECT);
        numbers(TOOLBAR, 2, TB_HITTEST, TB_GETMAXSIZE);
        numbers(TOOLBAR, 4, TB_GETRECT, TB_GETITEMRECT, TB_ADDBITMAP);
        numbers(TOOLBAR, 8, TB_ADDBUTTONSW, TB_INSERTBUTTONW, TB_GETBUTTON);
        String row = "mask iItem iSubItem state stateMask *pszText cchTextMax iImage *lParam iIndent iGroupId";
        structures(LIST, Kind.ASKS, row, LVM_GETITEMW, LVM_GETITEMTEXTW);
        structures(LIST, Kind.TELLS, row, LVM_SETITEMW, LVM_INSERTITEMW, LVM_SETITEMTEXTW);
        structures(LIST, Kind.TELLS, "mask iItem iSubItem state stateMask", LVM_SETITEMSTATE);
        String column = "mask fmt cx *pszText cchTextMax iSubItem iImage iOrder";
        structures(LIST, Kind.ASKS, column, LVM_GETCOLUMNW);
        structures(LIST, Kind.TELLS, column, LVM_SETCOLUMNW, LVM_INSERTCOLUMNW);
        String group = "cbSize mask *pszText cchTextMax *pszFooter cchFooter iGroupId stateMask state uAlign";
        structures(LIST, Kind.ASKS, group, LVM_GETGROUPINFO, LVM_GETGROUPINFOBYINDEX);
        structures(LIST, Kind.TELLS, group, LVM_INSERTGROUP, LVM_SETGROUPINFO);
        structures(LIST, Kind.TELLS, "flags *pszText *lParam pt.x pt.y vkDirection", LVM_FINDITEMW);
        structures(LIST, Kind.TELLS, "pt.x pt.y flags iItem", LVM_HITTEST);
        structures(LIST, Kind.TELLS, "pt.x pt.y flags iItem iSubItem", LVM_SUBITEMHITTEST);
        structures(TREE, Kind.ASKS, TREE_ITEM, TVM_GETITEMW);
        structures(TREE, Kind.TELLS, TREE_ITEM + " iIntegral", TVM_SETITEMW);
        structures(
                TREE,
                Kind.TELLS,
                "*hParent *hInsertAfter " + TREE_ITEM.replaceAll("\\w+", "itemex.$0"),
                TVM_INSERTITEMW);
        structures(TREE, Kind.TELLS, "pt.x pt.y flags *hItem", TVM_HITTEST);
        String tab = "mask dwState dwStateMask *pszText cchTextMax iImage *lParam";
        structures(ANY, Kind.ASKS, tab, TCM_GETITEMW);
        structures(ANY, Kind.TELLS, tab, TCM_SETITEMW, TCM_INSERTITEMW);
        String button = "cbSize dwMask idCommand iImage looks *lParam *pszText cchTextMax";
        structures(TOOLBAR, Kind.ASKS, button, TB_GETBUTTONINFOW);
        structures(TOOLBAR, Kind.TELLS, button, TB_SETBUTTONINFOW);
    }

    static {
        String header = "SysHeader32", combo = "ComboBoxEx32";
        add(ANY, Kind.TEXT, LB_ADDFILE, BCM_SETNOTE, CCM_SETWINDOWTHEME);
        add(ANY, Kind.ROOM, BCM_GETNOTE, TVM_GETISEARCHSTRINGW);
        add(LIST, Kind.ROOM, LVM_GETISEARCHSTRINGW);
        add(ANY, Kind.NESTED, HDM_LAYOUT, EM_SHOWBALLOONTIP);
        put(TOOLBAR, new Layout(Kind.POINT_FIRST, 2, ""), TB_INSERTMARKHITTEST);
        numbers(ANY, 0, HDM_GETORDERARRAY, HDM_SETORDERARRAY, LB_SETTABSTOPS);
        numbers(ANY, 4, HDM_GETITEMRECT, HDM_HITTEST, CB_GETDROPPEDCONTROLRECT, EM_GETRECT, EM_SETRECT, EM_SETRECTNP);
        numbers(ANY, 8, BCM_GETSPLITINFO, BCM_SETSPLITINFO);
        numbers(LIST, 1, LVM_GETNUMBEROFWORKAREAS);
        numbers(LIST, 2, LVM_GETORIGIN, LVM_CREATEDRAGIMAGE, LVM_SETITEMPOSITION32);
        numbers(LIST, 4, LVM_GETVIEWRECT, LVM_GETGROUPRECT, LVM_SETWORKAREAS);
        numbers("msctls_trackbar32", 4, TBM_GETTHUMBRECT, TBM_GETCHANNELRECT);
        numbers(TOOLBAR, 1, TB_MAPACCELERATORW);
        numbers(TOOLBAR, 2, TB_GETINSERTMARK, TB_SETINSERTMARK);
        numbers(TOOLBAR, 3, TB_GETCOLORSCHEME, TB_SETCOLORSCHEME);
        numbers(TOOLBAR, 4, TB_SETROWS);
        numbers(TOOLBAR, 8, TB_GETMETRICS, TB_SETMETRICS);
        String rebar = "ReBarWindow32";
        numbers(rebar, 3, RB_GETCOLORSCHEME, RB_SETCOLORSCHEME);
        numbers(rebar, 4, RB_GETRECT, RB_GETBANDBORDERS, RB_GETBANDMARGINS, RB_GETBARINFO, RB_SETBARINFO, RB_HITTEST);
        String band =
                "cbSize fMask fStyle clrFore clrBack *pszText cchTextMax iImage *hwndChild cxMinChild cyMinChild cx "
                        + "*hbmBack wID cyChild cyMaxChild cyIntegral cxIdeal *lParam cxHeader";
        structures(rebar, Kind.ASKS, band, RB_GETBANDINFOW);
        structures(rebar, Kind.TELLS, band, RB_SETBANDINFOW, RB_INSERTBANDW);
        String backdrop = "ulFlags *hbm *pszText cchTextMax xOffsetPercent yOffsetPercent";
        structures(LIST, Kind.ASKS, backdrop, LVM_GETBKIMAGEW);
        structures(LIST, Kind.TELLS, backdrop, LVM_SETBKIMAGEW);
        String heading = "mask cxy *pszText *hbm cchTextMax fmt *lParam iImage iOrder type *pvFilter";
        structures(header, Kind.ASKS, heading, HDM_GETITEMW);
        structures(header, Kind.TELLS, heading, HDM_SETITEMW, HDM_INSERTITEMW);
        String entry = "mask *iItem *pszText cchTextMax iImage iSelectedImage iOverlay iIndent *lParam";
        structures(combo, Kind.ASKS, entry, CBEM_GETITEMW);
        structures(combo, Kind.TELLS, entry, CBEM_SETITEMW, CBEM_INSERTITEMW);
    }

    static {
        add(RICH_EDIT, Kind.ROOM, EM_GETSELTEXT);
        add(RICH_EDIT, Kind.PAIR, EM_GETZOOM);
        numbers(RICH_EDIT, 2, EM_EXGETSEL, EM_EXSETSEL, EM_CHARFROMPOS, EM_GETSCROLLPOS, EM_SETSCROLLPOS);
        String range = "chrg.cpMin chrg.cpMax *pszText";
        structures(RICH_EDIT, Kind.ASKS, range, EM_GETTEXTRANGE);
        structures(RICH_EDIT, Kind.TELLS, range, EM_FINDTEXT, EM_FINDTEXTW);
        structures(RICH_EDIT, Kind.TELLS, range + " chrgText.cpMin chrgText.cpMax", EM_FINDTEXTEX, EM_FINDTEXTEXW);
        String tool = "cbSize uFlags *holder *uId rect.left rect.top rect.right rect.bottom *hinst *pszText *lParam";
        add(TOOL_TIPS, Kind.TEXT, TTM_SETTITLEW);
        numbers(TOOL_TIPS, 4, TTM_GETMARGIN, TTM_SETMARGIN, TTM_ADJUSTRECT);
        structures(TOOL_TIPS, Kind.ASKS, tool, TTM_GETTOOLINFOW, TTM_GETTEXTW, TTM_ENUMTOOLSW, TTM_GETCURRENTTOOLW);
        structures(TOOL_TIPS, Kind.ASKS, "*hwnd pt.x pt.y " + tool, TTM_HITTESTW);
        structures(TOOL_TIPS, Kind.ASKS, "dwSize uTitleBitmap cchTextMax *pszText", TTM_GETTITLE);
        structures(
                TOOL_TIPS,
                Kind.TELLS,
                tool,
                TTM_ADDTOOLW,
                TTM_SETTOOLINFOW,
                TTM_UPDATETIPTEXTW,
                TTM_DELTOOLW,
                TTM_NEWTOOLRECTW,
                TTM_TRACKACTIVATE,
                TTM_GETBUBBLESIZE);
        String month = "SysMonthCal32", date = "SysDateTimePick32";
        numbers(month, 0, MCM_SETDAYSTATE);
        numbers(month, 4, MCM_GETCURSEL, MCM_SETCURSEL, MCM_GETTODAY, MCM_SETTODAY, MCM_GETMINREQRECT);
        numbers(month, 8, MCM_GETSELRANGE, MCM_SETSELRANGE, MCM_GETMONTHRANGE, MCM_GETRANGE, MCM_SETRANGE, MCM_HITTEST);
        numbers(date, 4, DTM_GETSYSTEMTIME, DTM_SETSYSTEMTIME);
        numbers(date, 8, DTM_GETRANGE, DTM_SETRANGE);
        numbers("SysIPAddress32", 1, IPM_GETADDRESS);
    }

    private Layouts() {}

    /** {@code null} for a message that takes only numbers. */
    static @Nullable Layout of(String className, int message) {
        return ALL.getOrDefault(new Key(className, message), ALL.get(new Key(ANY, message)));
    }

    private static void add(String className, Kind kind, int... messages) {
        put(className, new Layout(kind, 0, ""), messages);
    }

    private static void numbers(String className, int count, int... messages) {
        put(className, new Layout(Kind.NUMBERS, count, ""), messages);
    }

    private static void structures(String className, Kind kind, String fields, int... messages) {
        put(className, new Layout(kind, 0, fields), messages);
    }

    private static void put(String className, Layout layout, int... messages) {
        IntStream.of(messages).forEach(message -> ALL.put(new Key(className, message), layout));
    }
}
