package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Choices, truth values, and the kinds of values. */
final class Logic {
    private Logic() {}

    static void define(Library library) {
        library.add("TRUE", "", a -> true);
        library.add("FALSE", "", a -> false);
        library.add("NA", "", a -> ErrorValue.NA);
        library.add("NOT", "v", a -> !a.truth(0));
        library.add("AND", "r*", a -> !truths(a).contains(false));
        library.add("OR", "r*", a -> truths(a).contains(true));
        library.add("XOR", "r*", a -> Collections.frequency(truths(a), true) % 2 == 1);
        library.add("IF", "vl|l", a -> a.truth(0) ? chosen(a, 1) : a.count() > 2 ? chosen(a, 2) : false);
        library.add("IFERROR", "vl", a -> chosen(a, a.get(0) instanceof ErrorValue ? 1 : 0));
        library.add("IFNA", "vl", a -> chosen(a, a.get(0) == ErrorValue.NA ? 1 : 0));
        library.add("CHOOSE", "vl*", a -> {
            valid(a.integer(0) >= 1 && a.integer(0) < a.count());
            return chosen(a, a.integer(0));
        });
        library.add("IFS", "vl**", a -> {
            for (int i = 0; i + 1 < a.count(); i += 2) {
                if (a.truth(i)) {
                    return chosen(a, i + 1);
                }
            }
            return ErrorValue.NA;
        });
        library.add("SWITCH", "vvl**", a -> {
            int i = 1;
            while (i + 1 < a.count() && Coercion.compare(a.value(0), a.value(i)) != 0) {
                i += 2;
            }
            return i == a.count() ? ErrorValue.NA : chosen(a, Math.min(i + 1, a.count() - 1));
        });
        library.add("ISBLANK", "v", a -> a.get(0) == Blank.CELL);
        library.add("ISERROR", "v", a -> a.get(0) instanceof ErrorValue);
        library.add("ISERR", "v", a -> a.get(0) instanceof ErrorValue && a.get(0) != ErrorValue.NA);
        library.add("ISNA", "v", a -> a.get(0) == ErrorValue.NA);
        library.add("ISLOGICAL", "v", a -> a.get(0) instanceof Boolean);
        library.add("ISNUMBER", "v", a -> a.get(0) instanceof Double);
        library.add("ISTEXT", "v", a -> a.get(0) instanceof String);
        library.add("ISNONTEXT", "v", a -> !(a.get(0) instanceof String));
        library.add("ISEVEN", "v", a -> Math.abs(a.strictNumber(0)) % 2 < 1);
        library.add("ISODD", "v", a -> Math.abs(a.strictNumber(0)) % 2 >= 1);
        library.add(
                "ERROR.TYPE", "v", a -> a.get(0) instanceof ErrorValue error ? (Object) error.type() : ErrorValue.NA);
        library.add("TYPE", "r", a -> {
            Object value = a.evaluator().single(a.get(0));
            return value instanceof Table
                    ? 64
                    : value instanceof ErrorValue ? 16 : value instanceof Boolean ? 4 : value instanceof String ? 2 : 1;
        });
        library.add("N", "c", a -> first(a, value -> value instanceof String ? 0 : Coercion.number(value, a.dates())));
        library.add("T", "c", a -> first(a, value -> value instanceof String ? value : ""));
    }

    private static Object chosen(Arguments a, int index) {
        return a.has(index) ? a.get(index) : (Object) 0.0;
    }

    /** Of a range only the first cell counts, but of an array each element. */
    private static Object first(Arguments a, UnaryOperator<Object> change) {
        Table table = a.table(0);
        return table instanceof Range || table.size() == 1
                ? change.apply(Coercion.checked(table.get(0, 0)))
                : Matrix.of(
                        table.height(),
                        table.width(),
                        (row, column) -> change.apply(Coercion.checked(table.get(row, column))));
    }

    private static List<Boolean> truths(Arguments a) {
        List<Boolean> truths = new ArrayList<>();
        for (int i = 0; i < a.count(); i++) {
            if (a.get(i) == Blank.CELL) {
                truths.add(false);
            }
            a.visit(
                    i,
                    value -> {
                        if (!(value instanceof String || value instanceof Blank)) {
                            truths.add(Coercion.truth(value));
                        }
                    },
                    value -> {
                        if (!(value instanceof String text)
                                || text.equalsIgnoreCase("TRUE")
                                || text.equalsIgnoreCase("FALSE")) {
                            truths.add(Coercion.truth(value));
                        }
                    });
        }
        valid(!truths.isEmpty());
        return truths;
    }
}
