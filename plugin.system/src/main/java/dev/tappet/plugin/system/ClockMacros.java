package dev.tappet.plugin.system;

import static dev.tappet.api.text.NumberText.padded;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import org.osgi.service.component.annotations.Component;

/** The local date and time, as text padded with zeros. */
@Component(service = FunctionLibrary.class)
public final class ClockMacros implements FunctionLibrary {

    @Macro(name = "YEAR", doc = "The year, in four digits.")
    public String year() {
        return padded(now().getYear(), 4);
    }

    @Macro(name = "MON", doc = "The month, from 01 to 12.")
    public String month() {
        return padded(now().getMonthValue(), 2);
    }

    @Macro(name = "MDAY", doc = "The day of the month, from 01 to 31.")
    public String dayOfMonth() {
        return padded(now().getDayOfMonth(), 2);
    }

    @Macro(name = "WDAY", doc = "The day of the week, from 1 for Sunday to 7 for Saturday.")
    public String dayOfWeek() {
        return padded(now().getDayOfWeek().plus(1).getValue(), 1);
    }

    @Macro(name = "YDAY", doc = "The day of the year, from 001 to 366.")
    public String dayOfYear() {
        return padded(now().getDayOfYear(), 3);
    }

    @Macro(name = "HOUR", doc = "The hour, from 00 to 23.")
    public String hour() {
        return padded(now().getHour(), 2);
    }

    @Macro(name = "MIN", doc = "The minute, from 00 to 59.")
    public String minute() {
        return padded(now().getMinute(), 2);
    }

    @Macro(name = "SEC", doc = "The second, from 00 to 59.")
    public String second() {
        return padded(now().getSecond(), 2);
    }

    @Macro(name = "MSEC", doc = "The millisecond, from 000 to 999.")
    public String millisecond() {
        return padded(now().get(ChronoField.MILLI_OF_SECOND), 3);
    }

    private static LocalDateTime now() {
        return LocalDateTime.now(ZoneId.systemDefault());
    }
}
