package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.Map;

/**
 * A formula in its place.
 *
 * @param place its cell, or all the cells of an array formula
 * @param arrays whether it is an array formula
 */
public record Site(Page page, Area place, String text, boolean arrays) {
    /** A formula's values. Each is a {@code Double}, {@code String}, {@code Boolean} or {@link ErrorValue}. */
    public static final class Result {
        private final Object value;

        private Result(Object value) {
            this.value = value;
        }

        public int height() {
            return value instanceof Table table ? table.height() : 1;
        }

        public int width() {
            return value instanceof Table table ? table.width() : 1;
        }

        public Object get(int row, int column) {
            Object element = Evaluator.spread(value, row, column);
            return element instanceof Blank ? 0.0 : element instanceof Lambdas.Lambda ? ErrorValue.CALC : element;
        }
    }

    /** Throws a {@link Refusal} if it cannot be calculated. */
    public Result calculate(Scope scope) {
        Evaluator evaluator = evaluator(scope);
        Object value = evaluator.evaluate(Operators.asLast(new Parser(text).parse()));
        value = value instanceof Lambdas.Lambda ? ErrorValue.CALC : evaluator.single(value);
        if (value instanceof Table table) {
            value = arrays
                    ? Matrix.of(table.height(), table.width(), table.distinctRows(), table::get)
                    : table.get(0, 0);
        }
        return new Result(value);
    }

    Evaluator evaluator(Scope scope) {
        return new Evaluator(scope, page, place, !arrays, arrays, Map.of(), 0);
    }
}
