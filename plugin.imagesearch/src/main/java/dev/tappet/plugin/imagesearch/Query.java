package dev.tappet.plugin.imagesearch;

import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.match.Template;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import dev.tappet.plugin.imagesearch.picture.SearchFailure.Kind;

/** What a script asks of a search. Each method takes arguments as they come; {@code Default} changes nothing. */
final class Query {
    static final int NO_LIMIT = Integer.MAX_VALUE;

    private static final double SMALLEST_SCALE = 0.1;
    private static final double FINEST_STEP = 0.01;
    private static final double USUAL_STEP = 0.1;
    private static final int MAX_SCALES = 500;

    /** Paths with {@code |} between them, or a capture's handle. */
    final Object images;

    int tolerance = 10;
    int transparent = Template.NO_COLOUR;
    boolean centred = true;
    boolean findAll;
    int limit = 1;
    boolean useCache = true;
    boolean useVectors = true;
    /** Whether hits are judged by their score, rather than by the tolerance. */
    boolean bySimilarity;

    double minScore = 0.8;
    private double minScale = 1;
    private double maxScale = 1;
    private double scaleStep = USUAL_STEP;

    Query(Object images) {
        this.images = images;
    }

    static int intOr(Object value, int usual) {
        return value == Keyword.DEFAULT ? usual : Values.toInt(value);
    }

    private static double doubleOr(Object value, double usual) {
        return value == Keyword.DEFAULT ? usual : Values.toDouble(value);
    }

    private static boolean flagOr(Object value, boolean usual) {
        return value == Keyword.DEFAULT ? usual : Values.toInt(value) != 0;
    }

    Query tolerance(Object value) {
        tolerance = Math.max(0, Math.min(255, intOr(value, tolerance)));
        return this;
    }

    Query transparent(Object colour) {
        int value = intOr(colour, transparent);
        transparent = value == Template.NO_COLOUR ? value : value & Bitmap.RGB;
        return this;
    }

    Query centred(Object value) {
        centred = flagOr(value, centred);
        return this;
    }

    /** A limit of 0 is none. */
    Query results(Object all, Object most) {
        findAll = flagOr(all, findAll);
        int wanted = findAll ? intOr(most, limit) : 1;
        limit = wanted > 0 ? wanted : NO_LIMIT;
        return this;
    }

    Query scales(Object min, Object max, Object step) {
        minScale = Math.max(SMALLEST_SCALE, doubleOr(min, minScale));
        maxScale = Math.max(minScale, doubleOr(max, maxScale));
        double wanted = doubleOr(step, scaleStep);
        scaleStep = wanted >= FINEST_STEP ? wanted : USUAL_STEP;
        return this;
    }

    Query tuning(Object cache, Object noVectors) {
        useCache = flagOr(cache, useCache);
        useVectors = !flagOr(noVectors, false);
        return this;
    }

    /** By similarity, at the usual display scales. */
    Query similar(Object score) {
        bySimilarity = true;
        minScore = doubleOr(score, minScore);
        return scales(1, 1.5, 0.25);
    }

    /** By similarity if the score is above 0. */
    Query toleranceOrScore(Object shades, double score) {
        return score > 0 ? similar(score) : tolerance(shades);
    }

    /** From the smallest up. */
    double[] scales() {
        double steps = Math.floor((maxScale - minScale) / scaleStep + 1e-6);
        if (Double.isNaN(steps) || steps >= MAX_SCALES) {
            throw new SearchFailure(Kind.BAD_SCALE, "a search can try at most " + MAX_SCALES + " scales");
        }
        double[] scales = new double[(int) steps + 1];
        for (int i = 0; i < scales.length; i++) {
            scales[i] = minScale + i * scaleStep;
        }
        return scales;
    }
}
