package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Dates;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The arguments of one call. Asking for one as a kind that it cannot be ends the function with an error value. */
final class Arguments {
    private final Evaluator evaluator;
    private final List<Node> nodes;
    private final @Nullable Object[] values;

    /** A value that is {@code null} is evaluated when it is asked for. */
    Arguments(Evaluator evaluator, List<Node> nodes, @Nullable Object[] values) {
        this.evaluator = evaluator;
        this.nodes = nodes;
        this.values = values;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Dates dates() {
        return evaluator.scope().dates();
    }

    int count() {
        return values.length;
    }

    Node node(int index) {
        return nodes.get(index);
    }

    boolean has(int index) {
        return index < values.length && get(index) != Blank.OMITTED;
    }

    /** As it is, which may be an error value. */
    Object get(int index) {
        Object value = index < values.length ? values[index] : Blank.OMITTED;
        if (value == null) {
            value = evaluator.evaluate(nodes.get(index));
            values[index] = value;
        }
        return value;
    }

    Object value(int index) {
        return Coercion.checked(get(index));
    }

    double number(int index) {
        return Coercion.number(get(index), dates());
    }

    double number(int index, double otherwise) {
        return has(index) ? number(index) : otherwise;
    }

    /** For the functions that once were an add-in, which take no truth value for a number. */
    double strictNumber(int index) {
        Library.valid(!(get(index) instanceof Boolean));
        return number(index);
    }

    /** Without its fraction. */
    int integer(int index) {
        double number = number(index);
        return (int) (Coercion.isClose(number, Math.rint(number)) ? Math.rint(number) : number);
    }

    int integer(int index, int otherwise) {
        return has(index) ? integer(index) : otherwise;
    }

    String text(int index) {
        return Coercion.text(get(index));
    }

    boolean truth(int index) {
        return Coercion.truth(get(index));
    }

    /** An argument that is empty, as the last in {@code VLOOKUP(a,b,c,)}, is false. */
    boolean truth(int index, boolean otherwise) {
        return index < count() ? truth(index) : otherwise;
    }

    Table table(int index) {
        return Coercion.table(value(index));
    }

    Range range(int index) {
        if (value(index) instanceof Range range) {
            return range;
        }
        throw new Failure(ErrorValue.VALUE);
    }

    /** Shows the values within one argument's ranges or array to {@code listed}, or a single value to {@code direct}. */
    void visit(int index, Consumer<Object> listed, Consumer<Object> direct) {
        Object value = get(index);
        if (value instanceof Range.Union union) {
            union.ranges().forEach(range -> range.forEach(listed));
        } else if (value instanceof Table table) {
            table.forEach(listed);
        } else if (value != Blank.CELL) {
            direct.accept(value);
        }
    }

    /** The numbers of some arguments, as {@code SUM} finds them: text and truth values count only if given directly. */
    double[] numbers(int from, int to) {
        // An error that is given directly comes before any within a range.
        for (int i = from; i < to; i++) {
            Coercion.checked(get(i));
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int i = from; i < to; i++) {
            visit(
                    i,
                    value -> {
                        if (Coercion.checked(value) instanceof Double number) {
                            numbers.add(number);
                        }
                    },
                    value -> numbers.add(Coercion.number(value, dates())));
        }
        return numbers.build().toArray();
    }

    double[] numbers(int index) {
        return numbers(index, index + 1);
    }

    double[] numbers() {
        return numbers(0, count());
    }
}
