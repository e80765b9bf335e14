package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.List;
import java.util.stream.IntStream;

/** {@code LET}, {@code LAMBDA}, and the functions that take a lambda. */
final class Lambdas {
    private Lambdas() {}

    /** A function as a value, with the variables that it was made among. */
    record Lambda(List<String> parameters, Node body, Evaluator home) {
        Object apply(Object... arguments) {
            valid(arguments.length <= parameters.size());
            Evaluator inner = home;
            for (int i = 0; i < parameters.size(); i++) {
                inner = inner.with(parameters.get(i), i < arguments.length ? arguments[i] : Blank.OMITTED);
            }
            return inner.evaluate(body);
        }

        Object applyForOne(Object... arguments) {
            Object result = home.forArrays().single(apply(arguments));
            return result instanceof Table ? ErrorValue.CALC : result;
        }
    }

    static void define(Library library) {
        library.add("LET", "xxx*", a -> {
            valid(a.count() % 2 == 1);
            Evaluator inner = a.evaluator().forArrays();
            for (int i = 0; i + 1 < a.count(); i += 2) {
                inner = inner.with(name(a, i), inner.evaluate(a.node(i + 1)));
            }
            return inner.evaluate(a.node(a.count() - 1));
        });
        library.add(
                "LAMBDA",
                "x*",
                a -> new Lambda(
                        IntStream.range(0, a.count() - 1)
                                .mapToObj(i -> name(a, i))
                                .toList(),
                        a.node(a.count() - 1),
                        a.evaluator()));
        library.add(
                "APPLY ",
                "a*",
                a -> lambda(a, 0)
                        .apply(IntStream.range(1, a.count()).mapToObj(a::get).toArray()));
        library.add("ISOMITTED", "r", a -> !a.has(0));
        library.add(
                "MAP",
                "aa*",
                a -> Matrix.of(
                        a.table(0).height(),
                        a.table(0).width(),
                        (row, column) -> lambda(a, a.count() - 1)
                                .applyForOne(IntStream.range(0, a.count() - 1)
                                        .mapToObj(i -> Evaluator.spread(a.get(i), row, column))
                                        .toArray())));
        library.add(
                "BYROW",
                "aa",
                a -> Matrix.of(
                        a.table(0).height(),
                        1,
                        (row, column) -> lambda(a, 1)
                                .applyForOne(
                                        a.table(0).part(row, 0, 1, a.table(0).width()))));
        library.add(
                "BYCOL",
                "aa",
                a -> Matrix.of(
                        1,
                        a.table(0).width(),
                        (row, column) -> lambda(a, 1)
                                .applyForOne(
                                        a.table(0).part(0, column, a.table(0).height(), 1))));
        library.add("MAKEARRAY", "vva", a -> {
            valid(a.integer(0) > 0 && a.integer(1) > 0);
            return Matrix.of(
                    a.integer(0), a.integer(1), (row, column) -> lambda(a, 2).applyForOne(row + 1.0, column + 1.0));
        });
        library.add("REDUCE", "aaa", a -> {
            Object total = a.get(0);
            for (int i = 0; i < a.table(1).size(); i++) {
                total = lambda(a, 2).apply(total, a.table(1).get(i));
            }
            return total;
        });
        library.add("SCAN", "aaa", a -> {
            Object[] total = {a.get(0)};
            return Matrix.of(a.table(1).height(), a.table(1).width(), (row, column) -> {
                total[0] = lambda(a, 2).applyForOne(total[0], a.table(1).get(row, column));
                return total[0];
            });
        });
    }

    private static Lambda lambda(Arguments a, int index) {
        if (a.get(index) == ErrorValue.NAME
                && a.node(index) instanceof Node.Name name
                && Library.find(name.name()) != null) {
            throw Refusal.unsupported("giving " + name.name() + " in place of a LAMBDA");
        } else if (a.value(index) instanceof Lambda lambda) {
            return lambda;
        }
        throw new Failure(ErrorValue.VALUE);
    }

    private static String name(Arguments a, int index) {
        if (a.node(index) instanceof Node.Name name) {
            return name.name();
        }
        throw new Failure(ErrorValue.VALUE);
    }
}
