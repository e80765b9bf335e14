package dev.tappet.plugin.stdlib.date;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import org.osgi.service.component.annotations.Component;

/** Writes dates and times for people. */
@Component(service = FunctionLibrary.class)
public final class FormatFunctions implements FunctionLibrary {
    private static final int ABBREVIATED = 1;
    private static final int LOCALIZED = 2;

    @Builtin(name = "_NowCalc", include = DateText.INCLUDE, doc = "Returns the local time as \"YYYY/MM/DD HH:MM:SS\".")
    public String nowCalc() {
        return Timestamps.of(Timestamps.now());
    }

    @Builtin(name = "_NowCalcDate", include = DateText.INCLUDE, doc = "Returns today's date as \"YYYY/MM/DD\".")
    public String nowCalcDate() {
        return Timestamps.date(Timestamps.now().toLocalDate());
    }

    @Builtin(
            name = "_Now",
            include = DateText.INCLUDE,
            doc = "Returns the date and time as the user's locale writes them.")
    public String now(ScriptContext context) {
        return format(context, nowCalc(), 0);
    }

    @Builtin(
            name = "_NowDate",
            include = DateText.INCLUDE,
            doc = "Returns today's date as the user's locale writes it.")
    public String nowDate(ScriptContext context) {
        return format(context, nowCalcDate(), 0);
    }

    @Builtin(name = "_NowTime", include = DateText.INCLUDE, doc = """
            Returns the local time: with style 3 as the user's locale writes it, 4 as HH:MM, 5 as HH:MM:SS.""")
    public String nowTime(ScriptContext context, @Default("3") int style) {
        return format(context, nowCalc(), style < 3 || style > 5 ? 3 : style);
    }

    @Builtin(name = "_DateTimeFormat", include = DateText.INCLUDE, doc = """
            Writes a date "YYYY/MM/DD[ HH:MM[:SS]]" as the user's locale does.
            Style 0 is the short date and any time, 1 the long date, 2 the short date, 3 the time, 4 HH:MM, 5 HH:MM:SS.
            It fails with "" and @error: 1 bad date, 2 bad style.""")
    public String format(ScriptContext context, String date, Object style) {
        DateText parsed = DateText.parse(date);
        int chosen = style instanceof Number ? Values.toInt(style) : -1;
        if (parsed == null || chosen < 0 || chosen > 5) {
            return context.fail(parsed == null ? 1 : 2, "");
        }
        Regional regional = Regional.ofUser();
        LocalDate day = parsed.moment().toLocalDate();
        LocalTime time = parsed.moment().toLocalTime();
        boolean timed = parsed.timeFields() > 0;
        return switch (chosen) {
            case 0 -> regional.shortDate(day) + (timed ? " " + regional.time(time) : "");
            case 1 -> regional.longDate(day);
            case 2 -> regional.shortDate(day);
            case 3 -> timed ? regional.time(time) : "";
            case 4 -> timed ? Timestamps.minutes(time) : "";
            default -> timed ? Timestamps.time(time) : "";
        };
    }

    @Builtin(name = "_DateDayOfWeek", include = DateText.INCLUDE, doc = """
            Returns the name of a weekday, from 1 for Sunday to 7, or "" and @error 1.
            Add 1 to the format for a short name, and 2 for the user's language instead of English.""")
    public String weekdayName(ScriptContext context, int weekday, @Default("0") Object format) {
        if (weekday < 1 || weekday > 7) {
            return context.fail(1, "");
        }
        DayOfWeek day = DayOfWeek.of(weekday).minus(1);
        return has(format, LOCALIZED)
                ? day.getDisplayName(style(format), Regional.ofUser().locale())
                : Regional.english(day, has(format, ABBREVIATED));
    }

    @Builtin(name = "_DateToMonth", include = DateText.INCLUDE, doc = """
            Returns the name of a month, from 1 to 12, or "" and @error 1.
            Add 1 to the format for a short name, and 2 for the user's language instead of English.""")
    public String monthName(ScriptContext context, int number, @Default("0") Object format) {
        if (number < 1 || number > 12) {
            return context.fail(1, "");
        }
        Month month = Month.of(number);
        return has(format, LOCALIZED)
                ? month.getDisplayName(style(format), Regional.ofUser().locale())
                : Regional.english(month, has(format, ABBREVIATED));
    }

    private static boolean has(Object format, int flag) {
        return (Defaults.intOr(format, 0) & flag) != 0;
    }

    private static TextStyle style(Object format) {
        return has(format, ABBREVIATED) ? TextStyle.SHORT_STANDALONE : TextStyle.FULL_STANDALONE;
    }
}
