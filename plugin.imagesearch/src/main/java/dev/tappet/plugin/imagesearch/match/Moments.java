package dev.tappet.plugin.imagesearch.match;

/**
 * Running sums over pairs of samples, which give their score: twice the covariance over the sum of the variances. Unlike
 * plain correlation it falls as contrast or brightness departs, and has a meaning for a template of one colour.
 */
final class Moments {
    /** A change of brightness alone, as under the pointer, counts for less than a change of shape. */
    static final float BRIGHTNESS_WEIGHT = 0.25f;

    private static final float PLAIN_VARIANCE = 1;
    private static final float PLAIN_ALLOWANCE = 50;

    private long count;
    private long wantedSum;
    private long wantedSquares;
    private long seenSum;
    private long seenSquares;
    private long products;

    void add(int wanted, int seen) {
        count++;
        wantedSum += wanted;
        wantedSquares += (long) wanted * wanted;
        seenSum += seen;
        seenSquares += (long) seen * seen;
        products += (long) wanted * seen;
    }

    long count() {
        return count;
    }

    double wantedVariance() {
        return covariance(wantedSquares, wantedSum, wantedSum);
    }

    private double covariance(long sumOfProducts, long firstSum, long secondSum) {
        return (sumOfProducts - (double) firstSum * secondSum / count) / count;
    }

    /** What is added above and below the line, so that a plain template scores by its colour. */
    static float allowance(double wantedVariance) {
        return wantedVariance < PLAIN_VARIANCE ? PLAIN_ALLOWANCE : 0;
    }

    /** The score of some channels together, where each sample is the sum of {@code pixels} pixels. */
    static double score(int pixels, Moments... channels) {
        double shared = 0;
        double wanted = 0;
        double rest = 0;
        for (Moments channel : channels) {
            double shift = (double) (channel.wantedSum - channel.seenSum) / channel.count;
            shared += 2 * channel.covariance(channel.products, channel.wantedSum, channel.seenSum);
            wanted += channel.wantedVariance();
            rest += channel.covariance(channel.seenSquares, channel.seenSum, channel.seenSum)
                    + BRIGHTNESS_WEIGHT * shift * shift;
        }
        double unit = (double) pixels * pixels * channels.length;
        return score(shared / unit, wanted / unit, rest / unit);
    }

    /** The score of one channel from its sums. */
    static double score(
            int count, double wantedSum, double wantedSquares, double seenSum, double seenSquares, double products) {
        double each = 1.0 / count;
        double wanted = wantedSum * each;
        double seen = seenSum * each;
        return score(
                2 * (products * each - wanted * seen),
                wantedSquares * each - wanted * wanted,
                seenSquares * each - seen * seen + BRIGHTNESS_WEIGHT * (wanted - seen) * (wanted - seen));
    }

    private static double score(double shared, double wanted, double rest) {
        double allowance = allowance(wanted);
        return Math.max(0, Math.min(1, (shared + allowance) / (wanted + rest + allowance)));
    }
}
