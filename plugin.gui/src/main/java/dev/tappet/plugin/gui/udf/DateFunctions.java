package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_GETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_SETRANGE;
import static dev.tappet.plugin.gui.form.DateMessages.GDTR_MAX;
import static dev.tappet.plugin.gui.form.DateMessages.GDTR_MIN;
import static dev.tappet.plugin.gui.form.DateMessages.GDT_NONE;
import static dev.tappet.plugin.gui.form.Messages.DTM_GETSYSTEMTIME;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETFORMATW;
import static dev.tappet.plugin.gui.form.Messages.DTM_SETSYSTEMTIME;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.SystemTimes;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiDateTimePicker.au3. */
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        [GuiDateTimePicker.au3 _GUICtrlDTP_ message]
        GetMCColor := lresult 0x1007(hwnd control, int part) | Returns the colour of a part of its calendar, as 0xBBGGRR.
        SetMCColor := lresult 0x1006(hwnd control, int part, int colour) | Sets the colour of a part of its calendar, and returns what that was.
        GetMCFont := handle 0x100A(hwnd control) | Returns the font that its calendar was given.
        SetMCFont := lresult 0x1009(hwnd control, handle font, bool redraws = True) | 0 | Gives its calendar a font.
        GetMonthCal := hwnd 0x1008(hwnd control) | Returns the handle of its calendar while that is dropped down.
        """)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class DateFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiDateTimePicker.au3";
    /** An array has a flag before the six parts of each time. */
    private static final int ENTRIES = 7;

    @Activate
    public DateFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    /** A struct of the standard includes that starts with some {@code SYSTEMTIME}s, and has these fields after them. */
    static NativeStruct timesIn(ScriptContext context, String constant, int[] times, int... rest) {
        IntStream words = IntStream.of(times).flatMap(two -> IntStream.of(two & 0xFFFF, two >>> Short.SIZE));
        return struct(
                context,
                constant,
                IntStream.concat(words, IntStream.of(rest)).boxed().toList());
    }

    @Builtin(
            name = "_GUICtrlDTP_Create",
            include = INCLUDE,
            doc = "Adds a field for a date or a time to a window, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It does not ask the script to parse or format anything.")
    public Object create(
            ScriptContext context,
            Object window,
            int x,
            int y,
            @Default("120") int width,
            @Default("21") int height,
            @Default("0") int style,
            @Default("0") int exStyle) {
        return create(
                context,
                window,
                ControlType.DATE,
                new Area(x, y, width == -1 ? 120 : width, height == -1 ? 21 : height),
                Math.max(0, style),
                exStyle);
    }

    @Builtin(name = "_GUICtrlDTP_Destroy", include = INCLUDE, doc = "Deletes it, and sets the variable to 0.")
    public boolean destroy(ScriptContext context, dev.tappet.api.value.Reference control) {
        return destroy(context, control, ControlType.DATE);
    }

    @Builtin(
            name = "_GUICtrlDTP_SetFormat",
            include = INCLUDE,
            doc = "Sets the format, such as ddd d MMM yyyy, or with none puts back the usual one.")
    public boolean setFormat(ScriptContext context, Object control, String format) {
        return send(context, control, DTM_SETFORMATW, 0, format.isEmpty() ? (Object) 0 : format) != 0;
    }

    @Builtin(
            name = "_GUICtrlDTP_GetSystemTime",
            include = INCLUDE,
            doc = "Returns the year, month, day, hour, minute and second.")
    public ScriptArray getSystemTime(ScriptContext context, Object control) {
        return array(SystemTimes.parts(numbers(context, control, DTM_GETSYSTEMTIME, 0, new int[SystemTimes.SIZE]), 0));
    }

    @Builtin(
            name = "_GUICtrlDTP_GetSystemTimeEx",
            include = INCLUDE,
            doc = "Returns a $tagSYSTEMTIME. If the box is not ticked, @error is 1.")
    @Needs(services = NativeMemory.class)
    public Object getSystemTimeEx(ScriptContext context, Object control) {
        int[] time = new int[SystemTimes.SIZE];
        int state = (int) send(context, control, DTM_GETSYSTEMTIME, 0, time);
        return context.fail(state, state, timesIn(context, "tagSYSTEMTIME", time));
    }

    @Builtin(
            name = "_GUICtrlDTP_SetSystemTime",
            include = INCLUDE,
            doc = "Takes whether there is to be no date, and the year, month, day, hour, minute and second.")
    public boolean setSystemTime(ScriptContext context, Object control, Object time) {
        return send(context, control, DTM_SETSYSTEMTIME, entry(time, 0) == 0 ? 0 : GDT_NONE, timeAt(time, 0)) != 0;
    }

    @Builtin(
            name = "_GUICtrlDTP_SetSystemTimeEx",
            include = INCLUDE,
            doc = "Sets the time from a $tagSYSTEMTIME, or has it show no date.")
    public boolean setSystemTimeEx(ScriptContext context, Object control, Object time, @Default("False") boolean none) {
        return send(context, control, DTM_SETSYSTEMTIME, none ? GDT_NONE : 0, numbersIn(time, SystemTimes.SIZE)) != 0;
    }

    @Builtin(
            name = "_GUICtrlDTP_GetRange",
            include = INCLUDE,
            doc = "Returns for the earliest and then the latest time whether it is set, and its six parts.")
    public ScriptArray getRange(ScriptContext context, Object control) {
        int[] times = new int[2 * SystemTimes.SIZE];
        int set = (int) send(context, control, DTM_GETRANGE, 0, times);
        return array(IntStream.of(0, 1)
                .flatMap(end ->
                        IntStream.concat(IntStream.of(set >> end & 1), IntStream.of(SystemTimes.parts(times, end))))
                .toArray());
    }

    @Builtin(
            name = "_GUICtrlDTP_GetRangeEx",
            include = INCLUDE,
            doc = "Returns the earliest and the latest time as a $tagDTPRANGE.")
    @Needs(services = NativeMemory.class)
    public Object getRangeEx(ScriptContext context, Object control) {
        int[] times = new int[2 * SystemTimes.SIZE];
        int set = (int) send(context, control, DTM_GETRANGE, 0, times);
        return timesIn(context, "tagDTPRANGE", times, set & 1, set >> 1 & 1);
    }

    @Builtin(
            name = "_GUICtrlDTP_SetRange",
            include = INCLUDE,
            doc = "Sets the earliest and the latest time, from an array like that of _GUICtrlDTP_GetRange.")
    public boolean setRange(ScriptContext context, Object control, Object range) {
        return limit(
                context,
                control,
                entry(range, 0),
                entry(range, ENTRIES),
                SystemTimes.joined(timeAt(range, 0), timeAt(range, ENTRIES)));
    }

    @Builtin(
            name = "_GUICtrlDTP_SetRangeEx",
            include = INCLUDE,
            doc = "Sets the earliest and the latest time from a $tagDTPRANGE.")
    public boolean setRangeEx(ScriptContext context, Object control, Object range) {
        int[] all = numbersIn(range, 2 * SystemTimes.SIZE + 2);
        return limit(context, control, all[all.length - 2], all[all.length - 1], all);
    }

    private boolean limit(ScriptContext context, Object control, int hasFirst, int hasLast, int[] times) {
        return send(
                        context,
                        control,
                        DTM_SETRANGE,
                        (hasFirst == 0 ? 0 : GDTR_MIN) | (hasLast == 0 ? 0 : GDTR_MAX),
                        times)
                != 0;
    }

    private static int[] timeAt(Object array, int flag) {
        return SystemTimes.of(IntStream.range(flag + 1, flag + ENTRIES)
                .map(i -> entry(array, i))
                .toArray());
    }

    private static int entry(Object array, int index) {
        return array instanceof ScriptArray values && index < values.size() ? Values.toInt(values.get(index)) : 0;
    }

    private static int[] numbersIn(Object struct, int count) {
        IntBuffer given = struct instanceof NativeStruct known ? known.bytes().asIntBuffer() : IntBuffer.allocate(0);
        return IntStream.range(0, count)
                .map(i -> i < given.limit() ? given.get(i) : 0)
                .toArray();
    }
}
