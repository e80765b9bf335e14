package dev.tappet.plugin.excel.text;

import dev.tappet.plugin.excel.text.Section.Token;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Puts the digits of one number into the places that a format has for them. */
final class Digits {
    private final List<Token> tokens;
    private final String[] shown;
    private boolean grouped;
    private boolean zero;

    Digits(List<Token> tokens) {
        this.tokens = tokens;
        this.shown = tokens.stream().map(Token::text).toArray(String[]::new);
    }

    /** The number is not negative. */
    String show(double number) {
        int exponent = find('e', shown.length);
        int point = find('.', exponent);
        int slash = find('/', exponent);
        BigDecimal value = Display.decimal(number).scaleByPowerOfTen(readScale(point, exponent));
        if (exponent < shown.length) {
            scientific(Display.decimal(number), point, exponent);
        } else if (slash < point
                && places(0, slash).length > 0
                && slash + 1 < shown.length
                && isNumeral(nextFilled(slash))) {
            fraction(value, slash);
        } else if (places(0, exponent).length > 0 || point < exponent) {
            decimal(value, point, exponent);
        }
        return String.join("", shown);
    }

    /** Whether the number that was shown was rounded to nothing. */
    boolean isZero() {
        return zero;
    }

    /** A comma between digits groups them, and one after them divides by a thousand. */
    private int readScale(int point, int end) {
        int scale = 0;
        for (int i = 0; i < shown.length; i++) {
            if (tokens.get(i).code() == '%') {
                scale += 2;
            } else if (tokens.get(i).code() == ','
                    && i > 0
                    && (tokens.get(i - 1).isDigit()
                            || i - 1 == point
                            || (tokens.get(i - 1).code() == ',' && shown[i - 1].isEmpty()))) {
                shown[i] = "";
                boolean between = places(i, i < point ? point : end).length > 0;
                grouped |= between && i < point;
                scale -= between ? 0 : 3;
            }
        }
        return scale;
    }

    private void decimal(BigDecimal value, int point, int end) {
        int[] decimals = places(point, end);
        BigDecimal rounded = value.setScale(decimals.length, RoundingMode.HALF_UP);
        zero = rounded.signum() == 0;
        String digits = rounded.toPlainString();
        int split = digits.length() - decimals.length;
        String whole = rounded.compareTo(BigDecimal.ONE) < 0
                ? ""
                : digits.substring(0, decimals.length == 0 ? split : split - 1);
        int[] places = places(0, point);
        if (places.length == 0 && point < end) {
            shown[point] = whole + ".";
        }
        fillFromRight(places, whole, grouped);
        boolean significant = false;
        for (int i = decimals.length - 1; i >= 0; i--) {
            significant |= digits.charAt(split + i) != '0';
            shown[decimals[i]] = significant ? digits.substring(split + i, split + i + 1) : padding(decimals[i]);
        }
    }

    private void scientific(BigDecimal value, int point, int mark) {
        int width = places(0, point).length;
        BigDecimal rounded = value;
        int exponent = 0;
        // Rounding can add a digit, and so change the exponent.
        for (int pass = 0; pass < 2 && value.signum() != 0; pass++) {
            int magnitude = rounded.precision() - rounded.scale() - 1;
            exponent = width == 0 ? magnitude + 1 : Math.floorDiv(magnitude, width) * width;
            rounded = value.setScale(places(point, mark).length - exponent, RoundingMode.HALF_UP);
        }
        decimal(rounded.scaleByPowerOfTen(-exponent), point, mark);
        if (zero) {
            fillFromRight(places(0, point), "0".repeat(width), grouped);
        }
        int[] places = places(mark, shown.length);
        String sign = exponent < 0 ? "-" : shown[mark].endsWith("+") ? "+" : "";
        shown[mark] = shown[mark].substring(0, 1);
        fillFromRight(places, Integer.toString(Math.abs(exponent)), false);
        if (places.length > 0) {
            shown[places[0]] = sign + shown[places[0]];
        }
    }

    private void fraction(BigDecimal value, int slash) {
        int[] before = places(0, slash);
        int start = before[before.length - 1];
        while (start > 0 && tokens.get(start - 1).isDigit()) {
            start--;
        }
        int first = nextFilled(slash);
        int end = first;
        while (end < shown.length && isNumeral(end)) {
            end++;
        }
        String written = String.join("", Arrays.copyOfRange(shown, first, end));
        int[] wholePlaces = places(0, start);
        double whole = wholePlaces.length == 0 ? 0 : Math.floor(value.doubleValue());
        double rest = value.doubleValue() - whole;
        boolean fixed = written.matches("[1-9]\\d{0,8}");
        long denominator =
                fixed ? Long.parseLong(written) : denominator(rest, Math.pow(10, Math.min(end - first, 7)) - 1);
        long numerator = Math.round(rest * denominator);
        if (wholePlaces.length > 0 && numerator == denominator) {
            whole++;
            numerator = 0;
        }
        zero = whole == 0 && numerator == 0;
        fillFromRight(
                wholePlaces, whole == 0 && !zero ? "" : Display.decimal(whole).toPlainString(), grouped);
        fillFromRight(places(start, slash), Long.toString(numerator), false);
        if (!fixed) {
            String digits = Long.toString(denominator);
            int missing = Math.max(0, end - first - digits.length());
            Arrays.fill(shown, first, end, "");
            shown[first] = written.startsWith("0")
                    ? "0".repeat(missing) + digits
                    : digits + (written.contains("?") ? " ".repeat(missing) : "");
        }
        if (wholePlaces.length > 0) {
            hideEmptyParts(wholePlaces[wholePlaces.length - 1] + 1, start, slash, end, numerator == 0);
        }
    }

    /** What stands between a whole number and its fraction goes with either. It leaves a gap if the format aligns with {@code ?}. */
    private void hideEmptyParts(int afterWhole, int start, int slash, int end, boolean noFraction) {
        boolean hidesFraction = noFraction
                && Arrays.stream(places(start, slash))
                        .noneMatch(place -> tokens.get(place).code() == '0');
        if (zero && !hidesFraction && tokens.get(afterWhole - 1).code() == '#') {
            shown[afterWhole - 1] = "";
        }
        if (hidesFraction || shown[afterWhole - 1].isBlank()) {
            boolean aligned = Arrays.stream(places(0, hidesFraction ? end : slash))
                    .anyMatch(place -> tokens.get(place).code() == '?');
            for (int i = afterWhole; i < (hidesFraction ? end : start); i++) {
                shown[i] = aligned ? " ".repeat(shown[i].length()) : "";
            }
        }
    }

    /** That of the last convergent of the continued fraction that is within the limit. */
    private static long denominator(double value, double limit) {
        double previous = 0;
        double current = 1;
        for (double rest = value % 1; rest > 1e-10; rest = 1 / rest % 1) {
            double next = Math.floor(1 / rest) * current + previous;
            if (next > limit) {
                break;
            }
            previous = current;
            current = next;
        }
        return (long) current;
    }

    /** The first place takes all the digits that are left. */
    private void fillFromRight(int[] places, String digits, boolean withCommas) {
        for (int i = 0; i < places.length; i++) {
            StringBuilder text = new StringBuilder();
            int lowest = places.length - 1 - i;
            for (int power = i == 0 ? Math.max(lowest, digits.length() - 1) : lowest; power >= lowest; power--) {
                int at = digits.length() - 1 - power;
                String digit = at >= 0 ? digits.substring(at, at + 1) : padding(places[i]);
                text.append(digit);
                if (withCommas && power > 0 && power % 3 == 0) {
                    text.append(digit.isBlank() ? digit : ",");
                }
            }
            shown[places[i]] = text.toString();
        }
    }

    private String padding(int place) {
        char code = tokens.get(place).code();
        return code == '0' ? "0" : code == '?' ? " " : "";
    }

    private int nextFilled(int index) {
        return IntStream.range(index + 1, shown.length)
                .filter(this::isNumeral)
                .findFirst()
                .orElse(index + 1);
    }

    private boolean isNumeral(int index) {
        return tokens.get(index).isDigit() || tokens.get(index).text().matches("\\d");
    }

    private int find(char code, int end) {
        return IntStream.range(0, end)
                .filter(i -> tokens.get(i).code() == code)
                .findFirst()
                .orElse(end);
    }

    private int[] places(int from, int to) {
        return IntStream.range(from, to).filter(i -> tokens.get(i).isDigit()).toArray();
    }
}
