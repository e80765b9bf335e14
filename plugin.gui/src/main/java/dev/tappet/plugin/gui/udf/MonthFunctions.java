package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.DateMessages.GDTR_MAX;
import static dev.tappet.plugin.gui.form.DateMessages.GDTR_MIN;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETCOLOR;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETFIRSTDAYOFWEEK;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMINREQRECT;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETMONTHRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETSELRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_GETTODAY;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_HITTEST;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETCURSEL;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETDAYSTATE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETFIRSTDAYOFWEEK;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETSELRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.MCM_SETTODAY;
import static dev.tappet.plugin.gui.form.Messages.MCM_GETCURSEL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.SystemTimes;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiMonthCal.au3. A format is one of StringFormat, for the month, the day and the year. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiMonthCal.au3 _GUICtrlMonthCal_ message]
        GetCalendarBorder := lresult 0x101F(hwnd control) | Returns the width of its border.
        SetCalendarBorder(control, width = 4, given = True) := lresult 0x101E(hwnd control, bool given, int width) | 0 \
            | Sets the width of its border, or puts back the usual one.
        GetCalendarCount := lresult 0x1017(hwnd control) | Returns how many months it shows.
        GetColor := lresult 0x100B(hwnd control, int part) | Returns the colour that an $MCSC_ constant names, as 0xBBGGRR.
        SetColor := lresult 0x100A(hwnd control, int part, int colour) | Sets the colour that an $MCSC_ constant names, and returns what that was.
        GetMaxSelCount := lresult 0x1003(hwnd control) | Returns how many days can be selected.
        SetMaxSelCount := lresult 0x1004(hwnd control, int days) | result <> 0 | Sets how many days can be selected, with $MCS_MULTISELECT.
        GetMaxTodayWidth := lresult 0x1015(hwnd control) | Returns the width that the line for today needs.
        GetMonthDelta := lresult 0x1013(hwnd control) | Returns by how many months its arrows turn.
        SetMonthDelta := lresult 0x1014(hwnd control, int months) | Sets by how many months its arrows turn, and returns what was set before.
        GetUnicodeFormat := lresult 0x2006(hwnd control) | result <> 0 | Returns whether its notifications are in Unicode.
        SetUnicodeFormat := lresult 0x2005(hwnd control, bool unicode = False) | result <> 0 \
            | Says whether its notifications are in Unicode, and returns whether they were.
        """)
@Needs(value = "StringFormat", services = NativeMemory.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class MonthFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiMonthCal.au3", USUAL = "%02d/%02d/%04d";
    private static final int HIT_TEST_SIZE = 15;

    @Activate
    public MonthFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_Create",
            include = INCLUDE,
            doc = "Adds a calendar for one month to a window, and returns its handle.")
    @Support(level = FULL)
    public Object create(
            ScriptContext context, Object window, int x, int y, @Default("0") int style, @Default("0") int exStyle) {
        return create(
                context,
                window,
                new Form.Request(ControlType.MONTH, "", new Area(x, y, 0, 0), Math.max(0, style), Math.max(0, exStyle)),
                calendar -> {
                    int[] sides = new int[4];
                    calendar.target().send(MCM_GETMINREQRECT, 0, sides);
                    calendar.setPlace(new Area(x, y, sides[2], sides[3]));
                });
    }

    @Builtin(name = "_GUICtrlMonthCal_Destroy", include = INCLUDE, doc = "Deletes it, and sets the variable to 0.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control) {
        return destroy(context, control, ControlType.MONTH);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetColorArray",
            include = INCLUDE,
            doc = "Returns 3, and a colour as a number, as the text 0xBBGGRR and as the text 0xRRGGBB.")
    public ScriptArray getColorArray(ScriptContext context, Object control, int part) {
        int colour = (int) send(context, control, MCM_GETCOLOR, part, 0);
        return ScriptArray.of(3, colour, hex(Bitmap.swapped(colour)), hex(colour));
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetFirstDOW",
            include = INCLUDE,
            doc = "Returns the first day of the week, where 0 is Monday.")
    public int getFirstDow(ScriptContext context, Object control) {
        return (short) send(context, control, MCM_GETFIRSTDAYOFWEEK, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetFirstDOWStr",
            include = INCLUDE,
            doc = "Returns the English name of the first day of the week.")
    public String getFirstDowStr(ScriptContext context, Object control) {
        return DayOfWeek.MONDAY.plus(getFirstDow(context, control)).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_SetFirstDOW",
            include = INCLUDE,
            doc =
                    "Sets the first day of the week by its number or English name, and returns in the low word what that was.")
    public long setFirstDow(ScriptContext context, Object control, String day) {
        return Stream.of(DayOfWeek.values())
                .filter(each -> each.name().equalsIgnoreCase(day) || day.equals(Integer.toString(each.getValue() - 1)))
                .findFirst()
                .map(each -> send(context, control, MCM_SETFIRSTDAYOFWEEK, 0, each.getValue() - 1))
                .orElse(-1L);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMinReqRect",
            include = INCLUDE,
            doc = "Returns the room for one month as a $tagRECT.")
    public Object getMinReqRect(ScriptContext context, Object control) {
        return struct(context, "tagRECT", array(room(context, control)).asList());
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMinReqRectArray",
            include = INCLUDE,
            doc = "Returns 4, and the sides of the room for one month.")
    public ScriptArray getMinReqRectArray(ScriptContext context, Object control) {
        return counted(4, IntStream.of(room(context, control)).mapToObj(Integer::toString));
    }

    @Builtin(name = "_GUICtrlMonthCal_GetMinReqWidth", include = INCLUDE, doc = "Returns the width of one month.")
    public int getMinReqWidth(ScriptContext context, Object control) {
        return room(context, control)[2];
    }

    @Builtin(name = "_GUICtrlMonthCal_GetMinReqHeight", include = INCLUDE, doc = "Returns the height of one month.")
    public int getMinReqHeight(ScriptContext context, Object control) {
        return room(context, control)[3];
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetCurSel",
            include = INCLUDE,
            doc = "Returns the selected day as a $tagSYSTEMTIME.")
    public Object getCurSel(ScriptContext context, Object control) {
        return day(context, control, MCM_GETCURSEL, false, 0);
    }

    @Builtin(name = "_GUICtrlMonthCal_GetCurSelStr", include = INCLUDE, doc = "Returns the selected day in a format.")
    public Object getCurSelStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETCURSEL, 0, format);
    }

    @Builtin(name = "_GUICtrlMonthCal_SetCurSel", include = INCLUDE, doc = "Selects a day.")
    public boolean setCurSel(ScriptContext context, Object control, int year, int month, int day) {
        return send(context, control, MCM_SETCURSEL, 0, SystemTimes.of(year, month, day)) != 0;
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetToday",
            include = INCLUDE,
            doc = "Returns the day that it marks as today, as a $tagSYSTEMTIME.")
    public Object getToday(ScriptContext context, Object control) {
        return day(context, control, MCM_GETTODAY, false, 0);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetTodayStr",
            include = INCLUDE,
            doc = "Returns the day that it marks as today, in a format.")
    public Object getTodayStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETTODAY, 0, format);
    }

    @Builtin(name = "_GUICtrlMonthCal_SetToday", include = INCLUDE, doc = "Marks a day as today.")
    public int setToday(ScriptContext context, Object control, int year, int month, int day) {
        send(context, control, MCM_SETTODAY, 0, SystemTimes.of(year, month, day));
        return 0;
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMonthRange",
            include = INCLUDE,
            doc = "Returns a $tagMCMONTHRANGE of the months that are shown whole, or also in part.")
    public Object getMonthRange(ScriptContext context, Object control, @Default("False") boolean partly) {
        return DateFunctions.timesIn(
                context,
                "tagMCMONTHRANGE",
                times(context, control, MCM_GETMONTHRANGE, partly),
                getMonthRangeSpan(context, control, partly));
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMonthRangeSpan",
            include = INCLUDE,
            doc = "Returns how many months are shown whole, or also in part.")
    public int getMonthRangeSpan(ScriptContext context, Object control, @Default("False") boolean partly) {
        return (int) send(context, control, MCM_GETMONTHRANGE, partly ? 1 : 0, new int[2 * SystemTimes.SIZE]);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMonthRangeMin",
            include = INCLUDE,
            doc = "Returns the first day that is shown, as a $tagSYSTEMTIME.")
    public Object getMonthRangeMin(ScriptContext context, Object control, @Default("False") boolean partly) {
        return day(context, control, MCM_GETMONTHRANGE, partly, 0);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMonthRangeMax",
            include = INCLUDE,
            doc = "Returns the last day that is shown, as a $tagSYSTEMTIME.")
    public Object getMonthRangeMax(ScriptContext context, Object control, @Default("False") boolean partly) {
        return day(context, control, MCM_GETMONTHRANGE, partly, 1);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMonthRangeMinStr",
            include = INCLUDE,
            doc = "Returns the first day of the months that are shown, in a format.")
    public Object getMonthRangeMinStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETMONTHRANGE, 0, format);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetMonthRangeMaxStr",
            include = INCLUDE,
            doc = "Returns the last day of the months that are shown, in a format.")
    public Object getMonthRangeMaxStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETMONTHRANGE, 1, format);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetRange",
            include = INCLUDE,
            doc = "Returns the earliest and the latest day that it allows, as a $tagMCRANGE.")
    public Object getRange(ScriptContext context, Object control) {
        int[] times = new int[2 * SystemTimes.SIZE];
        int set = (int) send(context, control, MCM_GETRANGE, 0, times);
        return DateFunctions.timesIn(context, "tagMCRANGE", times, set & 1, set >> 1 & 1);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetRangeMin",
            include = INCLUDE,
            doc = "Returns the earliest day that it allows, as a $tagSYSTEMTIME.")
    public Object getRangeMin(ScriptContext context, Object control) {
        return day(context, control, MCM_GETRANGE, false, 0);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetRangeMax",
            include = INCLUDE,
            doc = "Returns the latest day that it allows, as a $tagSYSTEMTIME.")
    public Object getRangeMax(ScriptContext context, Object control) {
        return day(context, control, MCM_GETRANGE, false, 1);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetRangeMinStr",
            include = INCLUDE,
            doc = "Returns the earliest day that it allows, in a format.")
    public Object getRangeMinStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETRANGE, 0, format);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetRangeMaxStr",
            include = INCLUDE,
            doc = "Returns the latest day that it allows, in a format.")
    public Object getRangeMaxStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETRANGE, 1, format);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_SetRange",
            include = INCLUDE,
            doc = "Sets the earliest and the latest day that it allows.")
    public boolean setRange(
            ScriptContext context,
            Object control,
            int year,
            int month,
            int day,
            int lastYear,
            int lastMonth,
            int lastDay) {
        return send(
                        context,
                        control,
                        MCM_SETRANGE,
                        GDTR_MIN | GDTR_MAX,
                        SystemTimes.joined(
                                SystemTimes.of(year, month, day), SystemTimes.of(lastYear, lastMonth, lastDay)))
                != 0;
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetSelRange",
            include = INCLUDE,
            doc = "Returns the first and the last selected day as a $tagMCSELRANGE, with $MCS_MULTISELECT.")
    public Object getSelRange(ScriptContext context, Object control) {
        int[] times = new int[2 * SystemTimes.SIZE];
        int error = send(context, control, MCM_GETSELRANGE, 0, times) == 0 ? 1 : 0;
        return context.fail(error, DateFunctions.timesIn(context, "tagMCSELRANGE", times));
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetSelRangeMin",
            include = INCLUDE,
            doc = "Returns the first selected day as a $tagSYSTEMTIME.")
    public Object getSelRangeMin(ScriptContext context, Object control) {
        return day(context, control, MCM_GETSELRANGE, false, 0);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetSelRangeMax",
            include = INCLUDE,
            doc = "Returns the last selected day as a $tagSYSTEMTIME.")
    public Object getSelRangeMax(ScriptContext context, Object control) {
        return day(context, control, MCM_GETSELRANGE, false, 1);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetSelRangeMinStr",
            include = INCLUDE,
            doc = "Returns the first selected day in a format.")
    public Object getSelRangeMinStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETSELRANGE, 0, format);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_GetSelRangeMaxStr",
            include = INCLUDE,
            doc = "Returns the last selected day in a format.")
    public Object getSelRangeMaxStr(ScriptContext context, Object control, @Default(USUAL) String format) {
        return written(context, control, MCM_GETSELRANGE, 1, format);
    }

    @Builtin(
            name = "_GUICtrlMonthCal_SetSelRange",
            include = INCLUDE,
            doc = "Selects from one day to another, with $MCS_MULTISELECT.")
    public boolean setSelRange(
            ScriptContext context,
            Object control,
            int year,
            int month,
            int day,
            int lastYear,
            int lastMonth,
            int lastDay) {
        return send(
                        context,
                        control,
                        MCM_SETSELRANGE,
                        0,
                        SystemTimes.joined(
                                SystemTimes.of(year, month, day), SystemTimes.of(lastYear, lastMonth, lastDay)))
                != 0;
    }

    @Builtin(
            name = "_GUICtrlMonthCal_SetDayState",
            include = INCLUDE,
            doc =
                    "Makes days bold, with $MCS_DAYSTATE. Each month that is shown, if only in part, has a number with a bit for each day.")
    public boolean setDayState(ScriptContext context, Object control, Object months) {
        int count = getMonthRangeSpan(context, control, true);
        int[] given = months instanceof ScriptArray array
                ? array.asList().stream().mapToInt(Values::toInt).toArray()
                : new int[0];
        return send(context, control, MCM_SETDAYSTATE, count, Arrays.copyOf(given, count)) != 0;
    }

    @Builtin(
            name = "_GUICtrlMonthCal_HitTest",
            include = INCLUDE,
            doc = "Returns what is at a point, as a $tagMCHITTESTINFO.")
    public Object hitTest(ScriptContext context, Object control, int x, int y) {
        NativeStruct struct = struct(context, "tagMCHITTESTINFO", List.of());
        struct.bytes()
                .asIntBuffer()
                .put(numbers(
                        context,
                        control,
                        MCM_HITTEST,
                        0,
                        Arrays.copyOf(new int[] {struct.size(), x, y}, HIT_TEST_SIZE)));
        return struct;
    }

    private int[] room(ScriptContext context, Object control) {
        return numbers(context, control, MCM_GETMINREQRECT, 0, new int[4]);
    }

    private int[] times(ScriptContext context, Object control, int message, boolean partly) {
        return numbers(context, control, message, partly ? 1 : 0, new int[2 * SystemTimes.SIZE]);
    }

    /** The first or the second that a message gives, with no time of day. */
    private Object day(ScriptContext context, Object control, int message, boolean partly, int index) {
        return DateFunctions.timesIn(
                context,
                "tagSYSTEMTIME",
                Arrays.copyOfRange(
                        times(context, control, message, partly),
                        index * SystemTimes.SIZE,
                        index * SystemTimes.SIZE + 2));
    }

    private Object written(ScriptContext context, Object control, int message, int index, String format) {
        int[] parts = SystemTimes.parts(times(context, control, message, false), index);
        return context.call("StringFormat", format, parts[1], parts[2], parts[0]);
    }
}
