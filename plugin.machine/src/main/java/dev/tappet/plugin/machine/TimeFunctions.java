package dev.tappet.plugin.machine;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.object.Structs;
import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.TimeService;
import dev.tappet.api.system.TimeService.Season;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.table.FunctionTable;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The functions of Date.au3 for the times of open files and processors, the clock's rate, and setting the zone. */
@Needs(services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
@FunctionTable("""
        _Date_Time_GetSystemTimeAdjustment() | Date.au3 | kernel32.dll GetSystemTimeAdjustment \
            | bool(out dword ticks, out dword period, out bool off) | [ticks, period, off <> 0] extended result; 0 with error 1 if result = 0 \
            | Returns the 100-nanosecond ticks that the clock gains in a period, the period's ticks, and \
            whether this is disabled. | windows only
        """)
public final class TimeFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Date.au3";
    private static final String FAILURE = " On failure @error is 1, and @extended is Windows's code for the cause.";
    private static final String FILE_TIME = "struct;dword Lo;dword Hi;endstruct";
    private static final int SYSTEM_TIME_SIZE = 16;

    private final @Nullable TimeService time;

    private interface Change {
        void make(TimeService service) throws SystemException;
    }

    @Activate
    public TimeFunctions(@Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable TimeService time) {
        this.time = time;
    }

    @Needs(services = ClockService.class)
    @Builtin(name = "_Date_Time_GetSystemTimes", include = INCLUDE, doc = """
            Returns the processors' time as three $tagFILETIME: idle, in the kernel or idle, and in programs.""")
    public ScriptArray processorTimes(ScriptContext context) {
        try {
            return structs(
                    context,
                    time == null ? context.service(ClockService.class).processorTimes() : time.processorTimes());
        } catch (SystemException e) {
            throw new ScriptError("_Date_Time_GetSystemTimes failed: " + e.getMessage(), null, e);
        }
    }

    @Builtin(
            name = "_Date_Time_GetFileTime",
            include = INCLUDE,
            windowsOnly = true,
            doc = "Returns three $tagFILETIME for a Windows file handle: created, last used and last written."
                    + FAILURE)
    public ScriptArray fileTimes(ScriptContext context, long handle) {
        try {
            ScriptArray times = structs(
                    context, WindowsOnly.require(time, "_Date_Time_GetFileTime").fileTimes(handle));
            context.setExtended(1);
            return times;
        } catch (SystemException e) {
            return context.fail(1, e.code(), structs(context, List.of(0L, 0L, 0L)));
        }
    }

    @Builtin(
            name = "_Date_Time_SetFileTime",
            include = INCLUDE,
            windowsOnly = true,
            doc = "Sets the times of a Windows file handle, each to a $tagFILETIME, and returns 1 or 0. "
                    + "0 leaves a time as it is, and -1 keeps the handle from changing it." + FAILURE)
    public int setFileTimes(ScriptContext context, long handle, Object created, Object accessed, Object written) {
        Change change = service -> service.setFileTimes(
                handle, ticks(context, created), ticks(context, accessed), ticks(context, written));
        return attempt(context, "_Date_Time_SetFileTime", change) ? 1 : 0;
    }

    @Builtin(
            name = "_Date_Time_SetSystemTimeAdjustment",
            include = INCLUDE,
            windowsOnly = true,
            doc = "Sets the ticks that the clock gains in each period, or disables that. Returns True or False."
                    + FAILURE)
    public boolean setAdjustment(ScriptContext context, long ticks, boolean disabled) {
        return attempt(
                context, "_Date_Time_SetSystemTimeAdjustment", service -> service.setAdjustment((int) ticks, disabled));
    }

    @Builtin(
            name = "_Date_Time_SetTimeZoneInformation",
            include = INCLUDE,
            windowsOnly = true,
            doc =
                    "Sets the system's time zone from the parts that _Date_Time_GetTimeZoneInformation gives. Returns True or False."
                            + FAILURE)
    public boolean setZone(
            ScriptContext context,
            int bias,
            String standardName,
            Object standardStart,
            int standardBias,
            String daylightName,
            Object daylightStart,
            int daylightBias) {
        Change change = service -> service.setZone(
                bias,
                new Season(standardName, systemTime(context, standardStart), standardBias),
                new Season(daylightName, systemTime(context, daylightStart), daylightBias));
        return attempt(context, "_Date_Time_SetTimeZoneInformation", change);
    }

    private boolean attempt(ScriptContext context, String function, Change change) {
        try {
            change.make(WindowsOnly.require(time, function));
            return true;
        } catch (DateTimeException e) {
            context.warnOnce(function + ": " + e.getMessage());
            return context.fail(1, SystemException.INVALID_PARAMETER, false);
        } catch (SystemException e) {
            context.warnOnce(e.getMessage());
            return context.fail(1, e.code(), false);
        }
    }

    /** 0 and -1 stand for themselves. */
    private static long ticks(ScriptContext context, Object time) {
        long number = time instanceof ScriptObject ? 1 : Values.toLong(time);
        return number == 0 || number == -1
                ? number
                : read(context, time, Long.BYTES).getLong();
    }

    private static Binary systemTime(ScriptContext context, Object time) {
        byte[] bytes = new byte[SYSTEM_TIME_SIZE];
        read(context, time, bytes.length).get(bytes);
        return Binary.wrap(bytes);
    }

    private static ByteBuffer read(ScriptContext context, Object structOrPointer, int size) {
        ByteBuffer bytes = Structs.read(context, structOrPointer, size);
        if (bytes == null) {
            throw new DateTimeException("a time must be a struct of " + size + " bytes, or a pointer to one");
        }
        return bytes;
    }

    private static ScriptArray structs(ScriptContext context, List<Long> times) {
        return ScriptArray.copyOf(times.stream()
                .map(ticks -> Structs.create(context, FILE_TIME, ticks.intValue(), (int) (ticks >>> Integer.SIZE)))
                .toList());
    }
}
