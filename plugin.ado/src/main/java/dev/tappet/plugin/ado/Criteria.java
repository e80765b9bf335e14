package dev.tappet.plugin.ado;

import dev.tappet.api.object.ObjectError;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The small languages of a record set's {@code Filter}, {@code Find} and {@code Sort}. */
final class Criteria {
    private static final Pattern TOKEN =
            Pattern.compile("'(?:[^']++|'')*+'|#[^#]*#|\\[[^\\]]*]|<>|[<>]=|[^\\s()<>=',]+|\\S");

    private final List<Column> columns;
    private final String text;
    private final Deque<String> tokens = new ArrayDeque<>();

    private Criteria(List<Column> columns, String text) {
        this.columns = columns;
        this.text = text;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    static Predicate<Row> filter(List<Column> columns, String text) {
        Criteria criteria = new Criteria(columns, text);
        return criteria.ended(text.isBlank() ? row -> true : criteria.either());
    }

    static Comparator<Row> order(List<Column> columns, String text) {
        Criteria criteria = new Criteria(columns, text);
        Comparator<Row> order = Comparator.comparingInt(row -> 0);
        while (!criteria.tokens.isEmpty()) {
            int column = criteria.column();
            DataType type = columns.get(column).type();
            Comparator<Row> next = Comparator.comparing(row -> type.toScript(row.get(column)), Criteria::compare);
            order = order.thenComparing(!criteria.take("ASC") && criteria.take("DESC") ? next.reversed() : next);
            criteria.take(",");
        }
        return order;
    }

    /** Null comes first, then numbers, then text. */
    private static int compare(Object one, Object other) {
        ToIntFunction<Object> rank =
                value -> value == Keyword.NULL ? 0 : value instanceof Number || value instanceof Boolean ? 1 : 2;
        if (rank.applyAsInt(one) != rank.applyAsInt(other)) {
            return rank.applyAsInt(one) - rank.applyAsInt(other);
        } else if (Values.isInteger(one) && Values.isInteger(other)) {
            return Long.compare(Values.toLong(one), Values.toLong(other));
        }
        return rank.applyAsInt(one) == 1
                ? Double.compare(Values.toDouble(one), Values.toDouble(other))
                : Collation.compareIgnoringCase(Values.toText(one), Values.toText(other));
    }

    private Predicate<Row> either() {
        Predicate<Row> test = both();
        return take("OR") ? test.or(either()) : test;
    }

    private Predicate<Row> both() {
        Predicate<Row> test = take("(") ? closed(either()) : comparison();
        return take("AND") ? test.and(both()) : test;
    }

    private Predicate<Row> comparison() {
        int column = column();
        DataType type = columns.get(column).type();
        String operator = next().toUpperCase(Locale.ROOT);
        String token = next();
        if (token.equalsIgnoreCase("NULL")) {
            return row -> (row.get(column) == null) != operator.equals("<>");
        }
        boolean isQuoted = token.matches("(?s)'.*'|#.*#");
        String literal = isQuoted ? token.substring(1, token.length() - 1).replace("''", "'") : token;
        Predicate<Object> test =
                operator.equals("LIKE") ? like(literal) : ordered(operator, valueOf(type, literal, isQuoted));
        return row -> row.get(column) != null && test.test(type.toScript(row.get(column)));
    }

    private Predicate<Object> ordered(String operator, Object wanted) {
        return switch (operator) {
            case "=" -> value -> compare(value, wanted) == 0;
            case "<>" -> value -> compare(value, wanted) != 0;
            case "<" -> value -> compare(value, wanted) < 0;
            case "<=" -> value -> compare(value, wanted) <= 0;
            case ">" -> value -> compare(value, wanted) > 0;
            case ">=" -> value -> compare(value, wanted) >= 0;
            default -> throw fault(operator + " is no comparison");
        };
    }

    private static Predicate<Object> like(String literal) {
        Pattern pattern = Pattern.compile(
                Pattern.quote(literal).replaceAll("[*%]+", "\\\\E.*\\\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
        return value -> pattern.matcher(Values.toText(value)).matches();
    }

    private Object valueOf(DataType type, String literal, boolean isQuoted) {
        try {
            return type.toScript((type == DataType.ANY && !isQuoted ? DataType.DOUBLE : type).fromScript(literal));
        } catch (SQLException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    private int column() {
        String name = next().replaceAll("^\\[|]$", "");
        return IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> fault("there is no field " + name));
    }

    private <T> T closed(T inner) {
        if (!take(")")) {
            throw fault("a ) is missing");
        }
        return inner;
    }

    private <T> T ended(T whole) {
        if (!tokens.isEmpty()) {
            throw fault("it should end before " + next());
        }
        return whole;
    }

    private boolean take(String word) {
        return word.equalsIgnoreCase(tokens.peek()) && tokens.poll() != null;
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw fault("it ends too soon");
        }
        return tokens.remove();
    }

    private ObjectError fault(String cause) {
        return ObjectError.raised("ADODB.Recordset", AdoObject.BAD_ARGUMENT, "cannot read \"" + text + "\": " + cause);
    }
}
