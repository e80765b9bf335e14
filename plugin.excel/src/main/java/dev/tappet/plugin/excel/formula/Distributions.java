package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.domain;

import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Probability distributions, which Commons Math supplies. */
final class Distributions {
    private static final double ACCURACY = 1e-15;

    private Distributions() {}

    static void define(Library library) {
        Function<Arguments, RealDistribution> normal =
                a -> new NormalDistribution(null, a.number(1), a.number(2), ACCURACY);
        Function<Arguments, RealDistribution> standard = a -> new NormalDistribution(null, 0, 1, ACCURACY);
        Function<Arguments, RealDistribution> logNormal =
                a -> new LogNormalDistribution(null, a.number(1), a.number(2), ACCURACY);
        Function<Arguments, RealDistribution> student = a -> new TDistribution(null, a.integer(1), ACCURACY);
        Function<Arguments, RealDistribution> chiSquared =
                a -> new ChiSquaredDistribution(null, a.integer(1), ACCURACY);
        Function<Arguments, RealDistribution> fisher =
                a -> new FDistribution(null, a.integer(1), a.integer(2), ACCURACY);
        family(library, "NORM.DIST;NORMDIST", "NORM.INV;NORMINV", 2, normal);
        family(library, "NORM.S.DIST", "NORM.S.INV;NORMSINV", 0, standard);
        family(library, "LOGNORM.DIST", "LOGNORM.INV;LOGINV", 2, logNormal);
        family(library, "T.DIST", "T.INV", 1, student);
        family(library, "CHISQ.DIST", "CHISQ.INV", 1, chiSquared);
        family(library, "F.DIST", "F.INV", 2, fisher);
        family(
                library,
                "GAMMA.DIST;GAMMADIST",
                "GAMMA.INV;GAMMAINV",
                2,
                a -> new GammaDistribution(null, a.number(1), a.number(2), ACCURACY));
        family(
                library,
                "WEIBULL.DIST;WEIBULL",
                "",
                2,
                a -> new WeibullDistribution(null, a.number(1), a.number(2), ACCURACY));
        family(
                library,
                "EXPON.DIST;EXPONDIST",
                "",
                1,
                a -> new ExponentialDistribution(null, 1 / a.number(1), ACCURACY));
        add(library, "NORMSDIST", 1, a -> standard.apply(a).cumulativeProbability(a.number(0)));
        add(library, "LOGNORMDIST", 3, a -> logNormal.apply(a).cumulativeProbability(within(logNormal.apply(a), a)));
        add(library, "T.DIST.RT", 2, a -> student.apply(a).cumulativeProbability(-a.number(0)));
        add(
                library,
                "T.DIST.2T",
                2,
                a -> a.number(0) < 0 ? Double.NaN : 2 * student.apply(a).cumulativeProbability(-a.number(0)));
        add(
                library,
                "TDIST",
                3,
                a -> a.number(0) < 0 || a.integer(2) < 1 || a.integer(2) > 2
                        ? Double.NaN
                        : a.integer(2) * student.apply(a).cumulativeProbability(-a.number(0)));
        add(library, "T.INV.2T;TINV", 2, a -> -student.apply(a).inverseCumulativeProbability(a.number(0) / 2));
        add(library, "CHISQ.DIST.RT;CHIDIST", 2, a -> Gamma.regularizedGammaQ(a.integer(1) / 2.0, a.number(0) / 2));
        add(library, "CHISQ.INV.RT;CHIINV", 2, a -> chiSquared.apply(a).inverseCumulativeProbability(1 - a.number(0)));
        add(library, "F.DIST.RT;FDIST", 3, a -> 1 - fisher.apply(a).cumulativeProbability(within(fisher.apply(a), a)));
        add(library, "F.INV.RT;FINV", 3, a -> fisher.apply(a).inverseCumulativeProbability(1 - a.number(0)));
        add(library, "CONFIDENCE.NORM;CONFIDENCE", 3, a -> {
            domain(a.number(0) < 1 && a.number(1) > 0);
            return -standard.apply(a).inverseCumulativeProbability(a.number(0) / 2)
                    * a.number(1)
                    / Math.sqrt(a.integer(2));
        });
        defineOthers(library);
    }

    private static void defineOthers(Library library) {
        add(library, "STANDARDIZE", 3, a -> a.number(2) <= 0 ? Double.NaN : (a.number(0) - a.number(1)) / a.number(2));
        add(
                library,
                "BINOM.DIST;BINOMDIST",
                4,
                a -> counted(new BinomialDistribution(null, a.integer(1), a.number(2)), a, a.integer(1)));
        add(
                library,
                "POISSON.DIST;POISSON",
                3,
                a -> a.number(1) == 0 && a.number(0) >= 0
                        ? a.truth(2) || a.integer(0) == 0 ? 1 : 0
                        : counted(
                                new PoissonDistribution(null, a.number(1), ACCURACY, Integer.MAX_VALUE),
                                a,
                                Integer.MAX_VALUE));
        library.unary("GAMMALN;GAMMALN.PRECISE", Gamma::logGamma);
        library.unary("GAMMA", Gamma::gamma);
        library.unary("ERFC;ERFC.PRECISE", Erf::erfc);
        library.add("ERF;ERF.PRECISE", "v|v", a -> a.has(1) ? Erf.erf(a.number(0), a.number(1)) : Erf.erf(a.number(0)));
        library.unary("FISHER", FastMath::atanh);
        library.unary("FISHERINV", Math::tanh);
    }

    /** The density or the cumulative probability, as the last argument says, and the inverse of the latter. */
    private static void family(
            Library library, String names, String inverse, int parameters, Function<Arguments, RealDistribution> of) {
        add(library, names, parameters + 2, a -> {
            RealDistribution distribution = of.apply(a);
            double x = within(distribution, a);
            return a.truth(parameters + 1) ? distribution.cumulativeProbability(x) : distribution.density(x);
        });
        if (!inverse.isEmpty()) {
            add(library, inverse, parameters + 1, a -> of.apply(a).inverseCumulativeProbability(a.number(0)));
        }
    }

    private static void add(Library library, String names, int count, ToDoubleFunction<Arguments> body) {
        library.add(names, "v".repeat(count), a -> {
            try {
                return body.applyAsDouble(a);
            } catch (MathIllegalArgumentException e) {
                return ErrorValue.NUM;
            }
        });
    }

    private static double within(RealDistribution distribution, Arguments a) {
        domain(a.number(0) >= distribution.getSupportLowerBound());
        return a.number(0);
    }

    private static double counted(IntegerDistribution distribution, Arguments a, int most) {
        domain(a.number(0) >= 0 && a.integer(0) <= most);
        return a.truth(a.count() - 1)
                ? distribution.cumulativeProbability(a.integer(0))
                : distribution.probability(a.integer(0));
    }
}
