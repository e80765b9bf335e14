package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.temporal.IsoFields;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Facts about the Gregorian calendar. */
@Component(service = FunctionLibrary.class)
public final class CalendarFunctions implements FunctionLibrary {
    private static final double JULIAN_DAY_OF_1970 = 2_440_587.5;
    private static final double LAST_JULIAN_DAY = 1e9;

    @Builtin(name = "_DateIsValid", include = DateText.INCLUDE, doc = """
            Returns 1 if text is a real date "YYYY/MM/DD[ HH:MM[:SS]]" in the years 1000 to 2999, or else 0.
            Dashes or dots may separate the date, and a T may come before the time.""")
    public int isValid(String date) {
        return DateText.parse(date) == null ? 0 : 1;
    }

    @Builtin(name = "_DateTimeSplit", include = DateText.INCLUDE, doc = """
            Splits a date into [3, year, month, day] and [count, hours, minutes, seconds], without checking their ranges.
            Returns 1, or 0 and @error: 1 the date has not three fields, 2 the time has not two or three.""")
    public int split(ScriptContext context, String text, Reference date, Reference time) {
        List<List<String>> fields = DateText.fields(text);
        date.set(Texts.counted(fields.get(0)));
        if (fields.get(0).size() != 3) {
            return context.fail(1, 0);
        }
        List<String> clock = fields.size() == 1 ? List.of() : fields.get(1);
        if (clock.size() == 1 || clock.size() > 3) {
            time.set(Texts.counted(clock));
            return context.fail(2, 0);
        }
        date.set(numbers(fields.get(0)));
        time.set(numbers(clock));
        return 1;
    }

    @Builtin(name = "_DateIsLeapYear", include = DateText.INCLUDE, doc = """
            Returns 1 for a leap year and 0 for another. What is no whole number sets @error to 1.""")
    public int isLeapYear(ScriptContext context, String year) {
        return !Texts.isInteger(year) ? context.fail(1, 0) : Year.isLeap(Values.toLong(year)) ? 1 : 0;
    }

    @Builtin(name = "_DateDaysInMonth", include = DateText.INCLUDE, doc = """
            Returns the number of days in a month. A bad year gives 0 and @error 1, and a bad month False.""")
    public Object daysInMonth(ScriptContext context, int year, int month) {
        if (year < 1000 || year > 9999) {
            return context.fail(1, 0);
        }
        return month < 1 || month > 12
                ? (Object) false
                : (Object) Month.of(month).length(Year.isLeap(year));
    }

    @Builtin(name = "_DateToDayOfWeek", include = DateText.INCLUDE, doc = """
            Returns a date's weekday, from 1 for Sunday to 7, or "" and @error 1 if there is no such date.""")
    public Object weekday(ScriptContext context, int year, int month, int day) {
        LocalDate date = DateText.date(year, month, day);
        return date == null
                ? context.fail(1, "")
                : (Object) date.getDayOfWeek().plus(1).getValue();
    }

    @Builtin(name = "_DateToDayOfWeekISO", include = DateText.INCLUDE, doc = """
            Returns a date's weekday, from 1 for Monday to 7, or "" and @error 1 if there is no such date.""")
    public Object isoWeekday(ScriptContext context, int year, int month, int day) {
        LocalDate date = DateText.date(year, month, day);
        return date == null ? context.fail(1, "") : (Object) date.getDayOfWeek().getValue();
    }

    @Builtin(name = "_WeekNumberISO", include = DateText.INCLUDE, doc = """
            Returns the ISO 8601 week of a date, by default today. It fails with -1 and @error: 1 bad day, 2 bad month,
            3 bad year.""")
    public int isoWeek(
            ScriptContext context,
            @Default("Default") Object year,
            @Default("Default") Object month,
            @Default("Default") Object day) {
        LocalDateTime now = Timestamps.now();
        int inYear = Defaults.intOr(year, now.getYear());
        int inMonth = Defaults.intOr(month, now.getMonthValue());
        int onDay = Defaults.intOr(day, now.getDayOfMonth());
        if (onDay < 1 || onDay > 31) {
            return context.fail(1, -1);
        } else if (inMonth < 1 || inMonth > 12) {
            return context.fail(2, -1);
        } else if (inYear < 1 || inYear > 2999) {
            return context.fail(3, -1);
        }
        return LocalDate.of(inYear, inMonth, 1).plusDays(onDay - 1L).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    }

    @Builtin(name = "_DateToDayValue", include = DateText.INCLUDE, doc = """
            Returns the Julian day at which a date begins, or "" and @error 1 if there is no such date.""")
    public Object toJulianDay(ScriptContext context, int year, int month, int day) {
        LocalDate date = DateText.date(year, month, day);
        return date == null ? context.fail(1, "") : (Object) ((double) date.toEpochDay() + JULIAN_DAY_OF_1970);
    }

    @Builtin(name = "_DayValueToDate", include = DateText.INCLUDE, doc = """
            Returns the date "YYYY/MM/DD" of a Julian day, and puts its parts in three variables.
            A negative day, or what is no number, gives 0 and @error 1.""")
    public Object fromJulianDay(
            ScriptContext context, Object julianDay, Reference year, Reference month, Reference day) {
        if (!(julianDay instanceof Number number)
                || number.doubleValue() < 0
                || number.doubleValue() > LAST_JULIAN_DAY) {
            return context.fail(1, 0);
        }
        LocalDate date = LocalDate.ofEpochDay((long) Math.floor(number.doubleValue() - JULIAN_DAY_OF_1970));
        year.set(NumberText.padded(date.getYear(), 4));
        month.set(NumberText.padded(date.getMonthValue(), 2));
        day.set(NumberText.padded(date.getDayOfMonth(), 2));
        return Timestamps.date(date);
    }

    private static ScriptArray numbers(List<String> fields) {
        ScriptArray array = ScriptArray.of(fields.size(), 0, 0, 0);
        for (int i = 0; i < fields.size(); i++) {
            array.set(i + 1, Values.toInt(fields.get(i)));
        }
        return array;
    }
}
