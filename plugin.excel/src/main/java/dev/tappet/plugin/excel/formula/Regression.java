package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.divide;
import static dev.tappet.plugin.excel.formula.Library.domain;
import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Functions of paired lists, and of matrices. */
final class Regression {
    private Regression() {}

    /** The positions of two arguments at which both have a number. */
    @SuppressWarnings("ArrayRecordComponent") // Pairs are never compared or changed.
    private record Pairs(double[] y, double[] x) {
        static Pairs of(Arguments a, int first) {
            Table one = a.table(first);
            Table other = a.table(first + 1);
            Failure.require(one.size() == other.size(), ErrorValue.NA);
            int[] both = IntStream.range(0, (int) Math.min(
                            one.size(),
                            (long) Math.max(one.distinctRows(), other.distinctRows())
                                    * Math.max(one.width(), other.width())))
                    .filter(i -> Stream.of(Coercion.checked(one.get(i)), Coercion.checked(other.get(i)))
                            .allMatch(Double.class::isInstance))
                    .toArray();
            valid(both.length > 0 || one.size() > 1);
            Failure.require(both.length > 0, ErrorValue.DIV0);
            return new Pairs(
                    Arrays.stream(both).mapToDouble(i -> (Double) one.get(i)).toArray(),
                    Arrays.stream(both).mapToDouble(i -> (Double) other.get(i)).toArray());
        }

        double sum(DoubleBinaryOperator term) {
            return IntStream.range(0, y.length)
                    .mapToDouble(i -> term.applyAsDouble(y[i], x[i]))
                    .sum();
        }

        double correlation() {
            return divide(product(y, x), Math.sqrt(product(x, x) * product(y, y)));
        }

        double slope() {
            return divide(product(y, x), product(x, x));
        }

        double forecast(double at) {
            return Statistics.mean(y) + slope() * (at - Statistics.mean(x));
        }
    }

    static void define(Library library) {
        paired(library, "SUMXMY2", pairs -> pairs.sum((one, other) -> (one - other) * (one - other)));
        paired(library, "SUMX2MY2", pairs -> pairs.sum((one, other) -> one * one - other * other));
        paired(library, "SUMX2PY2", pairs -> pairs.sum((one, other) -> one * one + other * other));
        paired(library, "CORREL;PEARSON", Pairs::correlation);
        paired(library, "RSQ", pairs -> Math.pow(pairs.correlation(), 2));
        paired(library, "COVAR;COVARIANCE.P", pairs -> product(pairs.y(), pairs.x()) / pairs.x().length);
        paired(library, "COVARIANCE.S", pairs -> divide(product(pairs.y(), pairs.x()), pairs.x().length - 1));
        paired(library, "SLOPE", Pairs::slope);
        paired(library, "INTERCEPT", pairs -> pairs.forecast(0));
        paired(
                library,
                "STEYX",
                pairs -> Math.sqrt(divide(
                        product(pairs.y(), pairs.y()) - pairs.slope() * product(pairs.y(), pairs.x()),
                        pairs.x().length - 2)));
        library.add("FORECAST;FORECAST.LINEAR", "vaa", a -> Pairs.of(a, 1).forecast(a.number(0)));
        library.add("TREND", "a|aav", a -> trend(a, number -> number, number -> number));
        library.add("GROWTH", "a|aav", a -> trend(a, Math::log, Math::exp));
        library.add("LINEST", "a|avv", a -> {
            if (a.truth(3, false)) {
                throw Refusal.unsupported("LINEST with statistics");
            }
            double[] factors = fit(a, number -> number, !a.has(2) || a.truth(2));
            return Matrix.of(1, factors.length, (row, column) -> factors[factors.length - 1 - column]);
        });
        library.add("MMULT", "aa", a -> {
            valid(a.table(0).width() == a.table(1).height());
            return table(matrix(a.table(0)).multiply(matrix(a.table(1))));
        });
        library.add("MDETERM", "a", a -> decomposed(a).getDeterminant());
        library.add("MINVERSE", "a", a -> {
            DecompositionSolver solver = decomposed(a).getSolver();
            domain(solver.isNonSingular());
            return table(solver.getInverse());
        });
        library.add("MUNIT", "v", a -> {
            valid(a.integer(0) > 0);
            return Matrix.of(a.integer(0), a.integer(0), (row, column) -> row == column ? 1 : 0);
        });
    }

    private static void paired(Library library, String names, ToDoubleFunction<Pairs> body) {
        library.add(names, "aa", a -> body.applyAsDouble(Pairs.of(a, 0)));
    }

    private static double product(double[] one, double[] other) {
        return new Pairs(Statistics.deviations(one), Statistics.deviations(other)).sum((y, x) -> y * x);
    }

    private static Table knownX(Arguments a) {
        Table y = a.table(0);
        return a.has(1) ? a.table(1) : Matrix.of(y.height(), y.width(), (row, column) -> row * y.width() + column + 1);
    }

    /** A row for each observation, and a column for each variable. */
    private static RealMatrix observations(Table x, Arguments a) {
        Table y = a.table(0);
        if (knownX(a).isShapedLike(y)) {
            return matrix(Matrix.of((int) x.size(), 1, (row, column) -> x.get(row)));
        }
        Failure.require(y.width() == 1 || y.height() == 1, ErrorValue.REF);
        Failure.require(
                y.size() == 1
                        || (y.width() == 1 ? knownX(a).height() : knownX(a).width()) == y.size(),
                ErrorValue.REF);
        return matrix(y.width() == 1 ? x : x.transposed());
    }

    /** The constant, and then the factor of each variable. */
    private static double[] fit(Arguments a, DoubleUnaryOperator scale, boolean withConstant) {
        double[] y = Arrays.stream(matrix(a.table(0)).getData())
                .flatMapToDouble(Arrays::stream)
                .map(scale)
                .toArray();
        RealMatrix x = observations(knownX(a), a);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-10);
        regression.setNoIntercept(!withConstant);
        try {
            regression.newSampleData(y, x.getData());
            return DoubleStream.concat(
                            withConstant ? DoubleStream.empty() : DoubleStream.of(0),
                            Arrays.stream(regression.estimateRegressionParameters()))
                    .toArray();
        } catch (MathIllegalArgumentException e) {
            throw Refusal.unsupported("TREND, GROWTH or LINEST with too few independent observations");
        }
    }

    private static Matrix trend(Arguments a, DoubleUnaryOperator scale, DoubleUnaryOperator back) {
        double[] factors = fit(a, scale, !a.has(3) || a.truth(3));
        Table wanted = a.has(2) ? a.table(2) : knownX(a);
        RealMatrix x = observations(wanted, a);
        Failure.require(x.getColumnDimension() == factors.length - 1, ErrorValue.REF);
        double[] y = x.operate(Arrays.copyOfRange(factors, 1, factors.length));
        int width = factors.length == 2 ? wanted.width() : a.table(0).width() == 1 ? 1 : y.length;
        return Matrix.of(
                y.length / width, width, (row, column) -> back.applyAsDouble(factors[0] + y[row * width + column]));
    }

    private static LUDecomposition decomposed(Arguments a) {
        valid(a.table(0).height() == a.table(0).width());
        return new LUDecomposition(matrix(a.table(0)), Double.MIN_NORMAL);
    }

    private static RealMatrix matrix(Table table) {
        valid(table.distinctRows() == table.height() || table.get(table.height() - 1, 0) instanceof Double);
        double[][] numbers = new double[table.height()][table.width()];
        for (int i = 0; i < table.size(); i++) {
            valid(Coercion.checked(table.get(i)) instanceof Double);
            numbers[i / table.width()][i % table.width()] = (Double) table.get(i);
        }
        return new Array2DRowRealMatrix(numbers, false);
    }

    private static Matrix table(RealMatrix matrix) {
        return Matrix.of(matrix.getRowDimension(), matrix.getColumnDimension(), matrix::getEntry);
    }
}
