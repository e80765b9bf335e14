package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.divide;
import static dev.tappet.plugin.excel.formula.Library.domain;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Loans, investments and depreciation. */
final class Finance {
    private Finance() {}

    static void define(Library library) {
        library.add("FV", "vvv|vv", a -> future(a.number(0), a.number(1), a.number(2), a.number(3), isDueFirst(a, 4)));
        library.add(
                "PV",
                "vvv|vv",
                a -> divide(
                        future(a.number(0), a.number(1), a.number(2), 0, isDueFirst(a, 4)) - a.number(3),
                        Math.pow(1 + a.number(0), a.number(1))));
        library.add(
                "PMT", "vvv|vv", a -> payment(a.number(0), a.number(1), a.number(2), a.number(3), isDueFirst(a, 4)));
        library.add(
                "IPMT",
                "vvvv|vv",
                a -> interest(a.number(0), a.number(1), a.number(2), a.number(3), a.number(4), isDueFirst(a, 5)));
        library.add(
                "PPMT",
                "vvvv|vv",
                a -> payment(a.number(0), a.number(2), a.number(3), a.number(4), isDueFirst(a, 5))
                        - interest(a.number(0), a.number(1), a.number(2), a.number(3), a.number(4), isDueFirst(a, 5)));
        library.add("CUMIPMT", "vvvvvv", Finance::cumulativeInterest);
        library.add(
                "CUMPRINC",
                "vvvvvv",
                a -> (a.integer(4) - a.integer(3) + 1)
                                * payment(a.number(0), a.number(1), a.number(2), 0, isDueFirst(a, 5))
                        - cumulativeInterest(a));
        library.add("ISPMT", "vvvv", a -> a.number(3) * a.number(0) * (divide(a.number(1), a.number(2)) - 1));
        library.add("NPER", "vvv|vv", a -> {
            double rate = a.number(0);
            double each = a.number(1) * (isDueFirst(a, 4) ? 1 + rate : 1);
            return rate == 0
                    ? -(a.number(2) + a.number(3)) / each
                    : Math.log((each - a.number(3) * rate) / (each + a.number(2) * rate)) / Math.log1p(rate);
        });
        library.add(
                "RATE",
                "vvv|vvv",
                a -> root(
                        rate -> (future(rate, a.number(0), a.number(1), a.number(2), isDueFirst(a, 4)) - a.number(3))
                                / Math.pow(1 + rate, a.number(0)),
                        a.number(5, 0.1)));
        defineReturns(library);
        defineDepreciation(library);
    }

    /** Whether payments are due at the start of a period. It is a number, so "1" will do and "TRUE" will not. */
    private static boolean isDueFirst(Arguments a, int index) {
        return a.number(index) != 0;
    }

    private static void defineReturns(Library library) {
        library.add("NPV", "vr*", a -> divide(present(a.number(0), a.numbers(1, a.count()), i -> i), 1 + a.number(0)));
        library.add("IRR", "a|v", a -> {
            double[] flows = a.numbers(0);
            return root(rate -> present(rate, flows, i -> i), a.number(1, 0.1));
        });
        library.add("XNPV", "vaa", a -> present(a.number(0), a.numbers(1), years(a, 1)));
        library.add("XIRR", "aa|v", a -> {
            double[] flows = a.numbers(0);
            IntToDoubleFunction years = years(a, 0);
            return root(rate -> present(rate, flows, years), a.number(2, 0.1));
        });
        library.add("MIRR", "avv", a -> {
            double[] flows = a.numbers(0);
            double gains = present(
                    a.number(2),
                    Arrays.stream(flows).map(flow -> Math.max(flow, 0)).toArray(),
                    i -> i);
            double costs = -present(
                    a.number(1),
                    Arrays.stream(flows).map(flow -> Math.min(flow, 0)).toArray(),
                    i -> i);
            return Math.pow(divide(gains, costs), 1.0 / (flows.length - 1)) * (1 + a.number(2)) - 1;
        });
        library.add(
                "FVSCHEDULE",
                "va",
                a -> Arrays.stream(a.numbers(1)).reduce(a.number(0), (sum, rate) -> sum * (1 + rate)));
        library.binary(
                "EFFECT",
                (rate, periods) -> rate <= 0 || periods < 1
                        ? Double.NaN
                        : Math.pow(1 + rate / Math.floor(periods), Math.floor(periods)) - 1);
        library.binary(
                "NOMINAL",
                (rate, periods) -> rate <= 0 || periods < 1
                        ? Double.NaN
                        : Math.floor(periods) * (Math.pow(1 + rate, 1 / Math.floor(periods)) - 1));
        library.add(
                "RRI",
                "vvv",
                a -> a.number(0) <= 0 ? Double.NaN : Math.pow(a.number(2) / a.number(1), 1 / a.number(0)) - 1);
        library.add(
                "PDURATION",
                "vvv",
                a -> a.number(0) <= 0
                        ? Double.NaN
                        : (Math.log(a.number(2)) - Math.log(a.number(1))) / Math.log1p(a.number(0)));
        library.binary("DOLLARDE", (price, parts) -> price - price % 1 + price % 1 / perDigits(parts));
        library.binary("DOLLARFR", (price, parts) -> price - price % 1 + price % 1 * perDigits(parts));
    }

    private static void defineDepreciation(Library library) {
        library.add("SLN", "vvv", a -> divide(a.number(0) - a.number(1), a.number(2)));
        library.add("SYD", "vvvv", a -> {
            double life = a.number(2);
            domain(a.number(3) > 0 && a.number(3) <= life);
            return (a.number(0) - a.number(1)) * (life - a.number(3) + 1) * 2 / (life * (life + 1));
        });
        library.add("DDB", "vvvv|v", a -> {
            domain(a.number(0) >= 0
                    && a.number(1) >= 0
                    && a.number(3) > 0
                    && a.number(3) <= a.number(2)
                    && a.number(4, 2) > 0);
            double rate = Math.min(1, a.number(4, 2) / a.number(2));
            double left = a.number(0) * Math.pow(1 - rate, Math.max(a.number(3) - 1, 0));
            return Math.max(0, Math.min(left * rate, left - a.number(1)));
        });
        library.add("DB", "vvvv|v", a -> {
            int period = a.integer(3);
            double share = a.integer(4, 12) / 12.0;
            domain(a.number(0) > 0
                    && a.number(1) >= 0
                    && period >= 1
                    && period <= a.number(2) + 1
                    && share > 0
                    && share <= 1);
            double rate =
                    Maths.round(1 - Math.pow(a.number(1) / a.number(0), 1 / a.number(2)), 3, RoundingMode.HALF_UP);
            double first = a.number(0) * rate * share;
            return period == 1
                    ? first
                    : (a.number(0) - first)
                            * Math.pow(1 - rate, period - 2)
                            * rate
                            * (period > a.number(2) ? 1 - share : 1);
        });
    }

    private static double perDigits(double parts) {
        domain(parts >= 0);
        Failure.require(parts >= 1, ErrorValue.DIV0);
        return Math.floor(parts) / Math.pow(10, Math.ceil(Math.log10(Math.floor(parts))));
    }

    private static double future(double rate, double periods, double payment, double present, boolean inAdvance) {
        double growth = rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : Math.pow(1 + rate, periods) - 1;
        return -present * (growth + 1) - payment * (rate == 0 ? periods : (inAdvance ? 1 + rate : 1) * growth / rate);
    }

    private static double payment(double rate, double periods, double present, double future, boolean inAdvance) {
        return (future - future(rate, periods, 0, present, inAdvance)) / future(rate, periods, 1, 0, inAdvance);
    }

    private static double interest(
            double rate, double period, double periods, double present, double future, boolean inAdvance) {
        domain(period >= 1 && period < periods + 1);
        double owed = future(rate, period - 1, payment(rate, periods, present, future, inAdvance), present, inAdvance);
        return !inAdvance ? owed * rate : period == 1 ? 0 : owed * rate / (1 + rate);
    }

    private static double cumulativeInterest(Arguments a) {
        domain(a.number(0) > 0
                && a.number(2) > 0
                && a.integer(3) <= a.integer(4)
                && (a.number(5) == 0 || a.number(5) == 1));
        return IntStream.rangeClosed(a.integer(3), a.integer(4))
                .mapToDouble(period -> interest(a.number(0), period, a.number(1), a.number(2), 0, isDueFirst(a, 5)))
                .sum();
    }

    private static double present(double rate, double[] flows, IntToDoubleFunction time) {
        return IntStream.range(0, flows.length)
                .mapToDouble(i -> flows[i] / Math.pow(1 + rate, time.applyAsDouble(i)))
                .sum();
    }

    /** The time of each payment of one argument, from the dates in the next. */
    private static IntToDoubleFunction years(Arguments a, int flows) {
        double[] days = Arrays.stream(a.numbers(flows + 1)).map(Math::floor).toArray();
        domain(days.length == a.numbers(flows).length && Arrays.stream(days).allMatch(day -> day >= days[0]));
        return i -> (days[i] - days[0]) / 365;
    }

    /** The rate at which a balance is nothing, by Newton's method. */
    private static double root(DoubleUnaryOperator balance, double guess) {
        double rate = guess;
        for (int i = 0; i < 200 && Double.isFinite(rate); i++) {
            double nudge = 1e-7 * (1 + rate);
            double step = balance.applyAsDouble(rate)
                    * 2
                    * nudge
                    / (balance.applyAsDouble(rate + nudge) - balance.applyAsDouble(rate - nudge));
            if (Math.abs(step) < 1e-12 * (1 + rate)) {
                return rate - step;
            }
            rate = Math.max(rate - step, (rate - 1) / 2);
        }
        return Double.NaN;
    }
}
