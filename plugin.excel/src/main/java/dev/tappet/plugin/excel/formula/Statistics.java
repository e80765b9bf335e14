package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.divide;
import static dev.tappet.plugin.excel.formula.Library.domain;
import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Numerals;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Functions that sum up a list of numbers. */
final class Statistics {
    /** By their numbers in {@code SUBTOTAL} and {@code AGGREGATE}. */
    private static final List<String> NUMBERED = List.of(
            "AVERAGE",
            "COUNT",
            "COUNTA",
            "MAX",
            "MIN",
            "PRODUCT",
            "STDEV",
            "STDEVP",
            "SUM",
            "VAR",
            "VARP",
            "MEDIAN",
            "MODE",
            "LARGE",
            "SMALL",
            "PERCENTILE",
            "QUARTILE",
            "PERCENTILE.EXC",
            "QUARTILE.EXC");

    private static final Pattern SUBTOTAL = Pattern.compile("(?i)\\b(?:SUBTOTAL|AGGREGATE)\\(");

    private Statistics() {}

    static void define(Library library) {
        summary(library, "SUM", "", Statistics::sum);
        summary(library, "SUMSQ", "", list -> sum(map(list, number -> number * number)));
        summary(
                library,
                "PRODUCT",
                "",
                list -> Arrays.stream(list).reduce((one, other) -> one * other).orElse(0));
        summary(library, "AVERAGE", "AVERAGEA", Statistics::mean);
        summary(library, "MAX", "MAXA", list -> Arrays.stream(list).max().orElse(0));
        summary(library, "MIN", "MINA", list -> Arrays.stream(list).min().orElse(0));
        summary(library, "MEDIAN", "", list -> percentile(list, 0.5));
        summary(library, "VAR;VAR.S", "VARA", list -> variance(list, 1));
        summary(library, "VARP;VAR.P", "VARPA", list -> variance(list, 0));
        summary(library, "STDEV;STDEV.S", "STDEVA", list -> Math.sqrt(variance(list, 1)));
        summary(library, "STDEVP;STDEV.P", "STDEVPA", list -> Math.sqrt(variance(list, 0)));
        summary(library, "DEVSQ", "", list -> list.length == 0 ? Double.NaN : moment(list, 2));
        summary(library, "AVEDEV", "", list -> list.length == 0 ? Double.NaN : mean(map(deviations(list), Math::abs)));
        summary(library, "GEOMEAN", "", list -> Math.exp(mean(map(positive(list), Math::log))));
        summary(library, "HARMEAN", "", list -> 1 / mean(map(positive(list), number -> 1 / number)));
        summary(
                library,
                "SKEW",
                "",
                list -> divide(
                        moment(list, 3) * list.length,
                        (list.length - 1.0) * (list.length - 2) * Math.pow(variance(list, 1), 1.5)));
        summary(library, "SKEW.P", "", list -> divide(moment(list, 3), list.length * Math.pow(variance(list, 0), 1.5)));
        summary(library, "KURT", "", list -> {
            double n = list.length;
            return divide(
                    divide(moment(list, 4) * n * (n + 1), (n - 1) * Math.pow(variance(list, 1), 2))
                            - 3 * (n - 1) * (n - 1),
                    (n - 2) * (n - 3));
        });
        library.add("MODE;MODE.SNGL", "a*", a -> modes(a).get(0));
        library.add("MODE.MULT", "a*", a -> Matrix.column(modes(a)));
        library.add(
                "COUNT",
                "r*",
                a -> count(
                        a,
                        Double.class::isInstance,
                        value -> !(value instanceof ErrorValue)
                                && (!(value instanceof String text) || Numerals.parse(text, a.dates()) != null)));
        library.add("COUNTA", "r*", a -> count(a, value -> value != Blank.CELL, value -> true));
        library.add("SUBTOTAL", "vc*", a -> {
            int code = a.integer(0);
            valid(code % 100 >= 1 && code % 100 <= 11 && code < 200);
            return filtered(a, code % 100, 1, code > 100, false, true);
        });
        library.add("AGGREGATE", "vva*", a -> {
            int options = a.integer(1);
            valid(a.integer(0) >= 1 && a.integer(0) <= NUMBERED.size() && options >= 0 && options < 8);
            return filtered(a, a.integer(0), 2, (options & 1) != 0, (options & 2) != 0, options < 4);
        });
        defineRanks(library);
    }

    private static void defineRanks(Library library) {
        library.add("SMALL", "rv", a -> at(sorted(a.numbers(0)), Math.floor(a.number(1)) - 1));
        library.add("LARGE", "rv", a -> {
            double[] list = sorted(a.numbers(0));
            return at(list, list.length - Math.ceil(a.number(1)));
        });
        library.add("PERCENTILE;PERCENTILE.INC", "rv", a -> percentile(a.numbers(0), a.number(1)));
        library.add("QUARTILE;QUARTILE.INC", "rv", a -> percentile(a.numbers(0), Math.floor(a.number(1)) / 4));
        library.add("PERCENTILE.EXC", "rv", a -> exclusivePercentile(a.numbers(0), a.number(1)));
        library.add("QUARTILE.EXC", "rv", a -> exclusivePercentile(a.numbers(0), Math.floor(a.number(1)) / 4));
        library.add("PERCENTRANK;PERCENTRANK.INC", "rv|v", a -> percentRank(a, 0));
        library.add("PERCENTRANK.EXC", "rv|v", a -> percentRank(a, 1));
        library.add("RANK;RANK.EQ", "vr|v", a -> rank(a, 0));
        library.add("RANK.AVG", "vr|v", a -> rank(a, 0.5));
        library.add("TRIMMEAN", "rv", a -> {
            double[] list = sorted(a.numbers(0));
            domain(a.number(1) >= 0 && a.number(1) < 1 && list.length > 0);
            int cut = (int) Maths.round(list.length * a.number(1) / 2, 0, RoundingMode.DOWN);
            return mean(Arrays.copyOfRange(list, cut, list.length - cut));
        });
        library.add("FREQUENCY", "aa", a -> {
            double[] bins = a.numbers(1);
            TreeMap<Double, Integer> firstWith = new TreeMap<>();
            IntStream.range(0, bins.length).forEach(i -> firstWith.putIfAbsent(bins[i], i));
            int[] counts = new int[bins.length + 1];
            for (double number : a.numbers(0)) {
                Map.Entry<Double, Integer> bin = firstWith.ceilingEntry(number);
                counts[bin == null ? bins.length : bin.getValue()]++;
            }
            return Matrix.of(counts.length, 1, (row, column) -> counts[row]);
        });
    }

    /** Calls one of these functions on values that have been picked from ranges. */
    static Object apply(String name, List<Object> values, Arguments caller, Object... more) {
        Object list = Matrix.column(values.isEmpty() ? List.of(Blank.CELL) : values);
        return caller.evaluator()
                .evaluate(new Node.Call(
                        name,
                        Stream.concat(Stream.of(list), Stream.of(more))
                                .<Node>map(Node.Constant::new)
                                .toList()));
    }

    static double sum(double[] list) {
        double sum = 0;
        for (int i = 0; i < list.length; i++) {
            sum = i == list.length - 1 ? Operators.cancelled(sum, list[i]) : sum + list[i];
        }
        return sum;
    }

    static double mean(double[] list) {
        return divide(sum(list), list.length);
    }

    static double[] deviations(double[] list) {
        double mean = mean(list);
        return map(list, number -> number - mean);
    }

    /** {@code counting} names the variant to which text in a range is 0, and a truth value 0 or 1. */
    private static void summary(Library library, String names, String counting, ToDoubleFunction<double[]> body) {
        library.add(names, "r*", a -> body.applyAsDouble(a.numbers()));
        if (!counting.isEmpty()) {
            library.add(counting, "r*", a -> {
                DoubleStream.Builder list = DoubleStream.builder();
                Consumer<Object> direct = value -> list.add(Coercion.number(value, a.dates()));
                for (int i = 0; i < a.count(); i++) {
                    a.visit(
                            i,
                            value -> {
                                if (value != Blank.CELL) {
                                    direct.accept(value instanceof String ? 0.0 : value);
                                }
                            },
                            direct);
                }
                return body.applyAsDouble(list.build().toArray());
            });
        }
    }

    private static int count(Arguments a, Predicate<Object> listed, Predicate<Object> direct) {
        int[] count = {0};
        for (int i = 0; i < a.count(); i++) {
            a.visit(
                    i,
                    value -> count[0] += listed.test(value) ? 1 : 0,
                    value -> count[0] += direct.test(value) ? 1 : 0);
        }
        return count[0];
    }

    private static Object filtered(
            Arguments a, int code, int first, boolean noHidden, boolean noErrors, boolean noSubtotals) {
        boolean ranked = code > NUMBERED.indexOf("MODE") + 1;
        List<Object> values = new ArrayList<>();
        for (int i = first; i < (ranked ? first + 1 : a.count()); i++) {
            if (a.value(i) instanceof Matrix matrix) {
                matrix.forEach(values::add);
                continue;
            }
            for (Range range : Operators.ranges(a, i)) {
                Page page = range.page();
                boolean skipsHidden = noHidden || (first == 1 && page.isFiltered());
                page.grid().forEach(range.area(), (row, column, cell) -> {
                    boolean nested = noSubtotals
                            && cell.content() instanceof Cell.Formula formula
                            && SUBTOTAL.matcher(formula.text()).find();
                    if (!nested && !(skipsHidden && page.grid().row(row).hidden())) {
                        values.add(Objects.requireNonNullElse(page.operand(row, column), Blank.CELL));
                    }
                });
            }
        }
        values.removeIf(value -> noErrors && value instanceof ErrorValue);
        valid(!ranked || a.count() == first + 2);
        return ranked
                ? apply(NUMBERED.get(code - 1), values, a, a.get(first + 1))
                : apply(NUMBERED.get(code - 1), values, a);
    }

    private static double variance(double[] list, int lost) {
        return divide(moment(list, 2), list.length - lost);
    }

    private static double moment(double[] list, int power) {
        return sum(map(deviations(list), deviation -> Math.pow(deviation, power)));
    }

    private static double[] positive(double[] list) {
        domain(list.length > 0 && Arrays.stream(list).allMatch(number -> number > 0));
        return list;
    }

    private static double[] map(double[] list, DoubleUnaryOperator change) {
        return Arrays.stream(list).map(change).toArray();
    }

    private static double[] sorted(double[] list) {
        Arrays.sort(list);
        return list;
    }

    private static double percentile(double[] list, double share) {
        domain(share >= 0 && share <= 1);
        return at(sorted(list), share * (list.length - 1));
    }

    private static double exclusivePercentile(double[] list, double share) {
        return at(sorted(list), share * (list.length + 1) - 1);
    }

    /** A position between two elements gives a value between them. */
    private static double at(double[] list, double position) {
        domain(position >= 0 && position <= list.length - 1);
        int below = (int) position;
        return position == below ? list[below] : list[below] + (position - below) * (list[below + 1] - list[below]);
    }

    private static double percentRank(Arguments a, int margin) {
        double[] list = sorted(a.numbers(0));
        double number = a.number(1);
        domain(list.length > 0 && a.integer(2, 3) >= 1);
        Failure.require(number >= list[0] && number <= list[list.length - 1], ErrorValue.NA);
        int below = (int) Arrays.stream(list).filter(each -> each < number).count();
        double position =
                list[below] == number ? below : below - (list[below] - number) / (list[below] - list[below - 1]);
        return list.length == 1
                ? 1
                : Maths.round((position + margin) / (list.length - 1 + 2 * margin), a.integer(2, 3), RoundingMode.DOWN);
    }

    private static double rank(Arguments a, double shareOfTies) {
        double number = a.number(0);
        boolean ascending = a.truth(2, false);
        int[] counts = new int[2];
        a.visit(
                1,
                value -> {
                    if (value instanceof Double other && (other == number || (other < number) == ascending)) {
                        counts[other == number ? 1 : 0]++;
                    }
                },
                Coercion::checked);
        Failure.require(counts[1] > 0, ErrorValue.NA);
        return counts[0] + 1 + (counts[1] - 1) * shareOfTies;
    }

    private static List<Double> modes(Arguments a) {
        for (int i = 0; i < a.count(); i++) {
            Object value = a.value(i);
            if (value instanceof String) {
                // Some versions of Excel pass over it, and others give #VALUE!.
                throw Refusal.unsupported("MODE with text as an argument");
            }
            valid(!(value instanceof Boolean
                    || (value instanceof Range cell && cell.size() == 1 && cell.get(0, 0) == Blank.CELL)));
        }
        Map<Double, Integer> counts = new LinkedHashMap<>();
        Arrays.stream(a.numbers()).forEach(number -> counts.merge(number, 1, Integer::sum));
        int most = counts.values().stream().max(Integer::compare).orElse(0);
        Failure.require(most > 1, ErrorValue.NA);
        counts.values().removeIf(count -> count < most);
        return List.copyOf(counts.keySet());
    }
}
