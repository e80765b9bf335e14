package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.stdlib.date.TimeStructs.Fields;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** Dates in $tagSYSTEMTIME structs. */
@Needs(services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class SystemTimeFunctions implements FunctionLibrary {
    @Builtin(
            name = "_Date_Time_GetLocalTime",
            include = DateText.INCLUDE,
            doc = "Returns the local time in a $tagSYSTEMTIME.")
    public Object localTime(ScriptContext context) {
        return Fields.of(Timestamps.now()).toStruct(context);
    }

    @Builtin(
            name = "_Date_Time_GetSystemTime",
            include = DateText.INCLUDE,
            doc = "Returns the time in UTC in a $tagSYSTEMTIME.")
    public Object universalTime(ScriptContext context) {
        return Fields.of(LocalDateTime.now(ZoneOffset.UTC)).toStruct(context);
    }

    @Builtin(name = "_Date_Time_GetTickCount", include = DateText.INCLUDE, doc = """
            Returns the milliseconds since the system started, which wrap around after 49.7 days.""")
    public long tickCount() {
        return Timestamps.tickCount();
    }

    @Builtin(
            name = "_Date_Time_EncodeSystemTime",
            include = DateText.INCLUDE,
            doc = "Returns a $tagSYSTEMTIME with these fields.")
    public Object encode(
            ScriptContext context,
            int month,
            int day,
            int year,
            @Default("0") int hour,
            @Default("0") int minute,
            @Default("0") int second,
            @Default("0") int millisecond) {
        return new Fields(year, month, 0, day, hour, minute, second, millisecond).toStruct(context);
    }

    @Builtin(name = "_Date_Time_SystemTimeToArray", include = DateText.INCLUDE, doc = """
            Returns a $tagSYSTEMTIME as [month, day, year, hour, minute, second, millisecond, weekday].""")
    public ScriptArray toArray(ScriptContext context, Object time) {
        return Fields.read(context, time).toArray();
    }

    @Builtin(name = "_Date_Time_SystemTimeToDateStr", include = DateText.INCLUDE, doc = """
            Returns the date of a $tagSYSTEMTIME as MM/DD/YYYY, or with format 1 as YYYY/MM/DD.""")
    public String toDateText(ScriptContext context, Object time, @Default("0") boolean format) {
        return Fields.read(context, time).dateText(format);
    }

    @Builtin(
            name = "_Date_Time_SystemTimeToTimeStr",
            include = DateText.INCLUDE,
            doc = "Returns the time of a $tagSYSTEMTIME as HH:MM:SS.")
    public String toTimeText(ScriptContext context, Object time) {
        return Fields.read(context, time).timeText();
    }

    @Builtin(name = "_Date_Time_SystemTimeToDateTimeStr", include = DateText.INCLUDE, doc = """
            Writes a $tagSYSTEMTIME: with format 0 as MM/DD/YYYY HH:MM:SS, 1 with the year first, 2 as in mail and in UTC,
            3 as ISO 8601. For the last two, universal says that the struct holds UTC and not local time.""")
    public String toText(
            ScriptContext context, Object time, @Default("0") Object format, @Default("0") boolean universal) {
        Fields fields = Fields.read(context, time);
        int style = Defaults.intOr(format, 0);
        if (style == 0 || style == 1) {
            return fields.dateText(style == 1) + " " + fields.timeText();
        }
        LocalDateTime moment = fields.moment();
        if (moment == null || (style != 2 && style != 3)) {
            return "";
        }
        ZonedDateTime zoned = moment.atZone(universal ? ZoneOffset.UTC : ZoneId.systemDefault());
        return style == 2
                ? zoned.withZoneSameInstant(ZoneOffset.UTC)
                        .format(DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'UTC'", Locale.US))
                : zoned.format(
                        DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss" + (universal ? "X" : "xxx"), Locale.US));
    }
}
