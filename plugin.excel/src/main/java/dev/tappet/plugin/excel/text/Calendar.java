package dev.tappet.plugin.excel.text;

import dev.tappet.plugin.excel.text.Section.Token;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Shows a serial number by the codes of a date format. */
record Calendar(List<Token> tokens, Dates dates) {
    String show(double serial) {
        int decimals = (int)
                Math.min(3, tokens.stream().filter(token -> token.code() == '0').count());
        long perSecond = (long) Math.pow(10, decimals);
        long ticks = Math.round(serial * Dates.SECONDS_PER_DAY * perSecond);
        long seconds = ticks / perSecond;
        long days = seconds / Dates.SECONDS_PER_DAY;
        long hour = seconds / 3600 % 24;
        Dates.Day day = dates.day((double) days);
        boolean twelveHours = tokens.stream().anyMatch(token -> token.code() == 'a');
        String fraction = padded(ticks % perSecond, decimals);
        int shownDecimals = 0;
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            String text = tokens.get(i).text();
            int length = text.length();
            int width = Math.min(length, 2);
            shown.append(
                    switch (tokens.get(i).code()) {
                        case 'y' -> length > 2 ? padded(day.year(), 4) : padded(day.year() % 100, 2);
                        case 'm' ->
                            length > 2
                                    ? name(Month.of(day.month()), length == 5 ? 1 : length)
                                    : padded(
                                            isElapsed('m')
                                                    ? seconds / 60
                                                    : isMinutes(i) ? seconds / 60 % 60 : day.month(),
                                            width);
                        case 'd' ->
                            length > 2
                                    ? name(DayOfWeek.of(dates.weekday((double) days) + 1), length)
                                    : padded(day.day(), width);
                        case 'h' ->
                            padded(isElapsed('h') ? seconds / 3600 : twelveHours ? (hour + 11) % 12 + 1 : hour, width);
                        case 's' -> padded(isElapsed('s') ? seconds : seconds % 60, width);
                        case '[' -> padded(seconds / (unit(i) == 'h' ? 3600 : unit(i) == 'm' ? 60 : 1), length - 2);
                        case 'a' ->
                            length == 3
                                    ? text.substring(hour < 12 ? 0 : 2, hour < 12 ? 1 : 3)
                                    : hour < 12 ? "AM" : "PM";
                        case '0' -> shownDecimals < decimals ? fraction.substring(shownDecimals, ++shownDecimals) : "0";
                        default -> text;
                    });
        }
        return shown.toString();
    }

    /** A unit that is in brackets anywhere is counted in full everywhere. */
    private boolean isElapsed(char unit) {
        return IntStream.range(0, tokens.size()).anyMatch(i -> tokens.get(i).code() == '[' && unit(i) == unit);
    }

    /** An m means minutes after hours or before seconds. */
    private boolean isMinutes(int index) {
        return neighbour(index, -1) == 'h'
                || neighbour(index, 1) == 's'
                || (neighbour(index, -1) == 's' && neighbour(index, 1) != 'd');
    }

    private char neighbour(int index, int step) {
        for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
            if (tokens.get(i).isOfDate() && tokens.get(i).code() != 'a') {
                return unit(i);
            }
        }
        return ' ';
    }

    private char unit(int index) {
        Token token = tokens.get(index);
        return token.code() == '[' ? Character.toLowerCase(token.text().charAt(1)) : token.code();
    }

    private static String name(Enum<?> named, int length) {
        String name = named.name().charAt(0) + named.name().substring(1).toLowerCase(Locale.ROOT);
        return length > 3 ? name : name.substring(0, length);
    }

    private static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
