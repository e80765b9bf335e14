package dev.tappet.plugin.ado;

import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that ADO's numbers stand for. A value is kept as JDBC gave it, and {@code null} is SQL's. */
enum DataType {
    INTEGER(3, 2, 16, 17, 18, 19),
    BIG_INTEGER(20, 21),
    DOUBLE(5, 4),
    DECIMAL(131, 6, 14),
    BOOLEAN(11),
    DATE(135, 7, 133, 134),
    BYTES(205, 128, 204),
    TEXT(202, 8, 129, 130, 200),
    LONG_TEXT(203, 201),
    ANY(12);

    private static final DateTimeFormatter FOR_SCRIPTS = DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT);
    private static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
    private static final String CLOCK = "(?:[ T](?<h>\\d\\d?):(?<n>\\d\\d)(?::(?<s>\\d\\d)(?:\\.\\d+)?)?)?";
    private static final List<Pattern> DATES = Stream.of(
                    "(?<y>\\d{4})[-/](?<m>\\d\\d?)[-/](?<d>\\d\\d?)" + CLOCK,
                    "(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)(?:(?<h>\\d\\d)(?<n>\\d\\d)(?<s>\\d\\d))?",
                    "(?<m>\\d\\d?)/(?<d>\\d\\d?)/(?<y>\\d{4})" + CLOCK,
                    "(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4})" + CLOCK)
            .map(Pattern::compile)
            .toList();

    /** Visual Basic's day 0, on which a time of day falls. */
    private static final LocalDate FIRST_DAY = LocalDate.of(1899, 12, 30);

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Integer> numbers;

    DataType(Integer... numbers) {
        this.numbers = List.of(numbers);
    }

    int number() {
        return numbers.get(0);
    }

    static DataType ofAdo(int number) {
        return Stream.of(values())
                .filter(type -> type.numbers.contains(number))
                .findFirst()
                .orElse(ANY);
    }

    static DataType ofJdbc(int type) {
        return switch (type) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER -> INTEGER;
            case Types.BIGINT -> BIG_INTEGER;
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> DOUBLE;
            case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
            case Types.BIT, Types.BOOLEAN -> BOOLEAN;
            case Types.DATE, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> DATE;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> BYTES;
            case Types.LONGVARCHAR, Types.CLOB -> LONG_TEXT;
            default -> TEXT;
        };
    }

    /** As AutoIt gives COM's values, in which a date is {@code yyyymmddhhmmss}. */
    Object toScript(@Nullable Object value) {
        if (value == null) {
            return Keyword.NULL;
        } else if (value instanceof Number number) {
            return this == BOOLEAN
                    ? (Object) (number.intValue() != 0)
                    : value instanceof Double || value instanceof Float || value instanceof BigDecimal
                            ? exactly(
                                    new BigDecimal(Double.isFinite(number.doubleValue()) ? value.toString() : "0"),
                                    number)
                            : Values.narrow(number.longValue());
        } else if (value instanceof byte[] bytes) {
            return Binary.wrap(bytes);
        }
        LocalDateTime time = value instanceof String text ? this == DATE ? parseDate(text) : null : timeOf(value);
        return time != null ? FOR_SCRIPTS.format(time) : value instanceof Boolean ? value : value.toString();
    }

    /** @throws SQLException if the value is not of this type */
    @Nullable
    Object fromScript(Object value) throws SQLException {
        String text = Secret.reveal(value);
        boolean isText = this == TEXT || this == LONG_TEXT;
        if (value == Keyword.NULL || value == Keyword.DEFAULT || (value.equals("") && !isText && this != ANY)) {
            return null;
        }
        Object converted = switch (this) {
            case TEXT, LONG_TEXT -> text;
            case BYTES -> Values.toBinary(value).toByteArray();
            case BOOLEAN -> Values.toBoolean(value) && !text.matches("(?i)false|no|0");
            case DATE -> parseDate(text.strip());
            case ANY ->
                value instanceof Binary bytes
                        ? bytes.toByteArray()
                        : value instanceof Number || value instanceof Boolean ? value : text;
            default -> numberOf(value, text.strip());
        };
        if (converted == null) {
            throw new SQLException("\"" + Values.toText(value) + "\" is no " + (this == DATE ? "date" : "number"));
        }
        return converted;
    }

    static String iso(LocalDateTime time) {
        return ISO.format(time);
    }

    static @Nullable LocalDateTime parseDate(String text) {
        for (Pattern form : DATES) {
            Matcher date = form.matcher(text);
            if (date.matches()) {
                ToIntFunction<String> part = name -> Integer.parseInt(Objects.toString(date.group(name), "0"));
                try {
                    return LocalDate.of(part.applyAsInt("y"), part.applyAsInt("m"), part.applyAsInt("d"))
                            .atTime(part.applyAsInt("h"), part.applyAsInt("n"), part.applyAsInt("s"));
                } catch (DateTimeException e) {
                    return null;
                }
            }
        }
        return null;
    }

    private static @Nullable Object numberOf(Object value, String text) {
        if (value instanceof Number || value instanceof Boolean) {
            return Values.toNumber(value);
        } else if (text.matches("[-+]?\\d{1,18}")) {
            return Long.parseLong(text);
        }
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?") ? new BigDecimal(text) : null;
    }

    /** A float's digits are kept, and so is a whole number too long for a double. */
    private static Object exactly(BigDecimal digits, Number number) {
        if (number instanceof BigDecimal && digits.scale() == 0 && digits.precision() <= 18) {
            return Values.narrow(digits.longValue());
        }
        return Double.isFinite(number.doubleValue()) ? digits.doubleValue() : number.doubleValue();
    }

    private static @Nullable LocalDateTime timeOf(Object value) {
        if (value instanceof Timestamp time) {
            return time.toLocalDateTime();
        } else if (value instanceof java.sql.Date day) {
            return day.toLocalDate().atStartOfDay();
        } else if (value instanceof Time clock) {
            return FIRST_DAY.atTime(clock.toLocalTime());
        }
        return value instanceof LocalDateTime time ? time : null;
    }
}
