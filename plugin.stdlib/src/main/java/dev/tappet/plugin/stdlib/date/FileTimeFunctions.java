package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.plugin.stdlib.date.TimeStructs.Fields;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.osgi.service.component.annotations.Component;

/** Dates in $tagFILETIME structs, which count 100-nanosecond ticks since 1601. */
@Needs(services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class FileTimeFunctions implements FunctionLibrary {

    @Builtin(
            name = "_Date_Time_GetSystemTimeAsFileTime",
            include = DateText.INCLUDE,
            doc = "Returns the time in UTC in a $tagFILETIME.")
    public Object now(ScriptContext context) {
        return TimeStructs.fileTime(context, TimeStructs.ticks(LocalDateTime.now(ZoneOffset.UTC)));
    }

    @Builtin(
            name = "_Date_Time_EncodeFileTime",
            include = DateText.INCLUDE,
            doc = "Returns a $tagFILETIME for this date and time.")
    public Object encode(
            ScriptContext context,
            int month,
            int day,
            int year,
            @Default("0") int hour,
            @Default("0") int minute,
            @Default("0") int second,
            @Default("0") int millisecond) {
        return TimeStructs.fileTime(
                context,
                TimeStructs.ticks(new Fields(year, month, 0, day, hour, minute, second, millisecond).moment()));
    }

    @Builtin(name = "_Date_Time_CompareFileTime", include = DateText.INCLUDE, doc = """
            Returns -1, 0 or 1 as the first $tagFILETIME is earlier than, the same as or later than the second.""")
    public int compare(ScriptContext context, Object first, Object second) {
        return Long.compareUnsigned(TimeStructs.ticks(context, first), TimeStructs.ticks(context, second));
    }

    @Builtin(
            name = "_Date_Time_SystemTimeToFileTime",
            include = DateText.INCLUDE,
            doc = "Converts a $tagSYSTEMTIME to a $tagFILETIME.")
    public Object fromSystemTime(ScriptContext context, Object time) {
        return TimeStructs.fileTime(
                context, TimeStructs.ticks(Fields.read(context, time).moment()));
    }

    @Builtin(
            name = "_Date_Time_FileTimeToSystemTime",
            include = DateText.INCLUDE,
            doc = "Converts a $tagFILETIME to a $tagSYSTEMTIME.")
    public Object toSystemTime(ScriptContext context, Object time) {
        return Fields.of(TimeStructs.moment(TimeStructs.ticks(context, time))).toStruct(context);
    }

    @Builtin(name = "_Date_Time_FileTimeToArray", include = DateText.INCLUDE, doc = """
            Returns a $tagFILETIME as [month, day, year, hour, minute, second, millisecond, weekday].
            An empty one gives 0 and @error 10.""")
    public Object toArray(ScriptContext context, Object time) {
        long ticks = TimeStructs.ticks(context, time);
        return ticks == 0
                ? context.fail(TimeStructs.BAD_TIME, 0)
                : Fields.of(TimeStructs.moment(ticks)).toArray();
    }

    @Builtin(name = "_Date_Time_FileTimeToStr", include = DateText.INCLUDE, doc = """
            Returns a $tagFILETIME as MM/DD/YYYY HH:MM:SS, or with format 1 with the year first.
            An empty one gives "" and @error 10.""")
    public String toText(ScriptContext context, Object time, @Default("0") boolean format) {
        long ticks = TimeStructs.ticks(context, time);
        Fields fields = Fields.of(TimeStructs.moment(ticks));
        return ticks == 0 ? context.fail(TimeStructs.BAD_TIME, "") : fields.dateText(format) + " " + fields.timeText();
    }

    @Builtin(name = "_Date_Time_FileTimeToLocalFileTime", include = DateText.INCLUDE, doc = """
            Converts a $tagFILETIME from UTC to local time, by the offset that holds now.""")
    public Object toLocal(ScriptContext context, Object time) {
        return TimeStructs.fileTime(context, TimeStructs.ticks(context, time) + currentOffset());
    }

    @Builtin(name = "_Date_Time_LocalFileTimeToFileTime", include = DateText.INCLUDE, doc = """
            Converts a $tagFILETIME from local time to UTC, by the offset that holds now.""")
    public Object fromLocal(ScriptContext context, Object time) {
        return TimeStructs.fileTime(context, TimeStructs.ticks(context, time) - currentOffset());
    }

    private static long currentOffset() {
        return TimeStructs.ticksOfSeconds(
                ZoneId.systemDefault().getRules().getOffset(Instant.now()).getTotalSeconds());
    }
}
