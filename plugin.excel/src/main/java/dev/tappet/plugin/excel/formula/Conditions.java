package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Dates;
import dev.tappet.plugin.excel.text.Numerals;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Functions that pick cells by criteria such as {@code ">5"} or {@code "a*"}. */
final class Conditions {
    private static final Pattern SIGN = Pattern.compile("<>|[<>]=?|=|");

    private Conditions() {}

    static void define(Library library) {
        library.add("COUNTIF", "cv", Conditions::count);
        library.add("COUNTIFS", "cv**", Conditions::count);
        library.add("COUNTBLANK", "c", a -> {
            long[] blank = {a.table(0).size()};
            a.table(0).forEach(value -> blank[0] -= value == Blank.CELL || value.equals("") ? 0 : 1);
            return blank[0];
        });
        library.add("RESIZE ", "pp", a -> resized(a.table(0), a.table(1)));
        for (String name : List.of("SUM", "AVERAGE")) {
            library.add(
                    name + "IF",
                    "cv|c",
                    a -> summary(name, a, a.has(2) ? resized(a.table(2), a.table(0)) : a.table(0), 0, 2));
        }
        for (String name : List.of("SUM", "AVERAGE", "MAX", "MIN")) {
            library.add(name + "IFS", "ccv**", a -> summary(name, a, a.table(0), 1, a.count()));
        }
        for (String name : List.of(
                "SUM", "AVERAGE", "MAX", "MIN", "COUNT", "COUNTA", "PRODUCT", "STDEV", "STDEVP", "VAR", "VARP")) {
            library.add("D" + name, "rrr", a -> Statistics.apply(name, records(a), a));
        }
        library.add("DGET", "rrr", a -> {
            List<Object> found =
                    records(a).stream().filter(value -> value != Blank.CELL).toList();
            return found.size() == 1 ? found.get(0) : found.isEmpty() ? ErrorValue.VALUE : ErrorValue.NUM;
        });
    }

    private static Table resized(Table table, Table model) {
        return table instanceof Range range ? range.part(0, 0, model.height(), model.width()) : table;
    }

    private static long count(Arguments a) {
        Table first = a.table(0);
        int rows = distinctRows(a, first, 0, a.count());
        return matches(a, first, 0, a.count())
                .mapToLong(i -> i / first.width() == rows - 1 ? first.height() - rows + 1 : 1)
                .sum();
    }

    private static Object summary(String name, Arguments a, Table values, int from, int to) {
        return Statistics.apply(
                name, matches(a, values, from, to).mapToObj(values::get).toList(), a);
    }

    /** The positions that meet every criterion among some arguments, which are pairs of a range and a criterion. */
    private static IntStream matches(Arguments a, Table values, int from, int to) {
        valid((to - from) % 2 == 0);
        IntStream positions = IntStream.range(0, distinctRows(a, values, from, to) * values.width());
        for (int i = from; i < to; i += 2) {
            Table tested = a.table(i);
            valid(tested.isShapedLike(values));
            Predicate<Object> test = criterion(a.get(i + 1), a.dates(), false);
            positions = positions.filter(position -> test.test(tested.get(position)));
        }
        return positions;
    }

    private static int distinctRows(Arguments a, Table values, int from, int to) {
        return IntStream.iterate(from, i -> i < to, i -> i + 2)
                .map(i -> a.table(i).distinctRows())
                .reduce(values.distinctRows(), Math::max);
    }

    /** With {@code byStart}, text with no sign matches whatever starts with it. */
    private static Predicate<Object> criterion(Object given, Dates dates, boolean byStart) {
        String sign = given instanceof String text
                ? SIGN.matcher(text).results().findFirst().orElseThrow().group()
                : "";
        Object operand = given instanceof String text
                ? operand(text.substring(sign.length()), dates)
                : given instanceof Blank ? 0.0 : given;
        if (sign.equals("<>")) {
            return operand instanceof Double
                    ? value -> !operand.equals(value)
                    : criterion("=" + ((String) given).substring(2), dates, false)
                            .negate();
        } else if (!sign.isEmpty() && !sign.equals("=")) {
            return value -> {
                if (value.getClass() != operand.getClass() || operand.equals("")) {
                    return false;
                }
                int order = Coercion.compare(value, operand);
                return sign.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
            };
        } else if (operand.equals("") && !(byStart && sign.isEmpty())) {
            return value -> value == Blank.CELL || (sign.isEmpty() && value.equals(""));
        } else if (operand instanceof Double number) {
            return value -> (value instanceof String text ? Numerals.parse(text, dates) : value) instanceof Double other
                    && Coercion.isClose(number, other);
        }
        return Lookups.matcher(byStart && sign.isEmpty() && operand instanceof String ? operand + "*" : operand);
    }

    private static Object operand(String text, Dates dates) {
        ErrorValue error = ErrorValue.at(text, 0);
        if (error != null && text.length() == error.toString().length()) {
            return error;
        } else if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
            return Boolean.valueOf(text);
        }
        return Objects.requireNonNullElse(Numerals.parse(text, dates), text);
    }

    /** One field of the records of a database that meet any row of a table of criteria. */
    private static List<Object> records(Arguments a) {
        Table database = a.table(0);
        Table criteria = a.table(2);
        Object name = Coercion.checked(a.table(1).get(0, 0));
        int field = name instanceof Double number ? number.intValue() - 1 : column(database, name);
        valid(criteria.height() > 1 && (!a.has(1) || (field >= 0 && field < database.width())));
        IntPredicate any = row -> false;
        for (int line = 1; line < criteria.distinctRows(); line++) {
            IntPredicate all = row -> true;
            for (int i = 0; i < criteria.width(); i++) {
                Object wanted = criteria.get(line, i);
                valid(!(criteria.get(0, i) instanceof ErrorValue));
                int column = column(database, criteria.get(0, i));
                if (wanted != Blank.CELL) {
                    if (column < 0) {
                        throw Refusal.unsupported(
                                "a database function such as DSUM with a criterion that names no field");
                    } else if (wanted instanceof String text && text.contains("~~")) {
                        // Excel does not find a tilde by it here, as it does elsewhere.
                        throw Refusal.unsupported("a database function such as DSUM or DGET with ~~ in a criterion");
                    }
                    Predicate<Object> test = criterion(wanted, a.dates(), true);
                    all = all.and(row -> test.test(database.get(row, column)));
                }
            }
            any = any.or(all);
        }
        return IntStream.range(1, database.distinctRows())
                .filter(any)
                .mapToObj(row -> a.has(1) ? database.get(row, field) : (Object) 1.0)
                .toList();
    }

    private static Object asText(Object heading) {
        return heading instanceof Double ? Coercion.text(heading) : heading;
    }

    private static int column(Table database, Object heading) {
        return IntStream.range(0, database.width())
                .filter(i -> heading != Blank.CELL && Coercion.same(asText(heading), asText(database.get(0, i))))
                .findFirst()
                .orElse(-1);
    }
}
