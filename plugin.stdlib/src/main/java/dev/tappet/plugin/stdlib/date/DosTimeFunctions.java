package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.stdlib.date.TimeStructs.Fields;
import org.osgi.service.component.annotations.Component;

/** The 16-bit dates and times of FAT and ZIP. */
@Component(service = FunctionLibrary.class)
public final class DosTimeFunctions implements FunctionLibrary {
    private static final int FIRST_YEAR = 1980;
    private static final int LAST_YEAR = 2107;

    @Builtin(
            name = "_Date_Time_DOSDateToArray",
            include = DateText.INCLUDE,
            doc = "Returns an MS-DOS date as [day, month, year].")
    public ScriptArray dateToArray(int date) {
        Fields fields = unpack(date, 0);
        return ScriptArray.of(fields.day(), fields.month(), fields.year());
    }

    @Builtin(
            name = "_Date_Time_DOSTimeToArray",
            include = DateText.INCLUDE,
            doc = "Returns an MS-DOS time as [hour, minute, second].")
    public ScriptArray timeToArray(int time) {
        Fields fields = unpack(0, time);
        return ScriptArray.of(fields.hour(), fields.minute(), fields.second());
    }

    @Builtin(name = "_Date_Time_DOSDateTimeToArray", include = DateText.INCLUDE, doc = """
            Returns an MS-DOS date and time as [day, month, year, hour, minute, second].""")
    public ScriptArray toArray(int date, int time) {
        Fields fields = unpack(date, time);
        return ScriptArray.of(
                fields.day(), fields.month(), fields.year(), fields.hour(), fields.minute(), fields.second());
    }

    @Builtin(
            name = "_Date_Time_DOSDateToStr",
            include = DateText.INCLUDE,
            doc = "Returns an MS-DOS date as DD/MM/YYYY.")
    public String dateToText(int date) {
        Fields fields = unpack(date, 0);
        return NumberText.padded(fields.day(), 2) + "/" + NumberText.padded(fields.month(), 2) + "/" + fields.year();
    }

    @Builtin(name = "_Date_Time_DOSTimeToStr", include = DateText.INCLUDE, doc = "Returns an MS-DOS time as HH:MM:SS.")
    public String timeToText(int time) {
        return unpack(0, time).timeText();
    }

    @Builtin(
            name = "_Date_Time_DOSDateTimeToStr",
            include = DateText.INCLUDE,
            doc = "Returns an MS-DOS date and time as DD/MM/YYYY HH:MM:SS.")
    public String toText(int date, int time) {
        return dateToText(date) + " " + timeToText(time);
    }

    @Needs(services = NativeMemory.class)
    @Builtin(
            name = "_Date_Time_DOSDateTimeToFileTime",
            include = DateText.INCLUDE,
            doc = "Converts an MS-DOS date and time to a $tagFILETIME.")
    public Object toFileTime(ScriptContext context, int date, int time) {
        return TimeStructs.fileTime(
                context, TimeStructs.ticks(unpack(date, time).moment()));
    }

    @Needs(services = NativeMemory.class)
    @Builtin(name = "_Date_Time_FileTimeToDOSDateTime", include = DateText.INCLUDE, doc = """
            Returns a $tagFILETIME as an MS-DOS [date, time]. @extended is 1, or 0 if the year is not 1980 to 2107.""")
    public ScriptArray fromFileTime(ScriptContext context, Object time) {
        Fields fields = Fields.of(TimeStructs.moment(TimeStructs.ticks(context, time)));
        if (fields.year() < FIRST_YEAR || fields.year() > LAST_YEAR) {
            return ScriptArray.of(0, 0);
        }
        context.setExtended(1);
        return ScriptArray.of(
                (fields.year() - FIRST_YEAR) << 9 | fields.month() << 5 | fields.day(),
                fields.hour() << 11 | fields.minute() << 5 | fields.second() / 2);
    }

    private static Fields unpack(int date, int time) {
        return new Fields(
                (date >> 9 & 0x7F) + FIRST_YEAR,
                date >> 5 & 0xF,
                0,
                date & 0x1F,
                time >> 11 & 0x1F,
                time >> 5 & 0x3F,
                (time & 0x1F) * 2,
                0);
    }
}
