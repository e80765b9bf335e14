package dev.tappet.plugin.imagesearch.match;

import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds what looks like a template: it scores a sketch everywhere, and looks closely at the peaks, best first. It keeps
 * buffers, so it is for one thread.
 */
public final class SimilarSearch {
    /** How far a sketch's score may fall short of what its fidelity promises. */
    private static final double SKETCH_MARGIN = 0.08;
    /** How far the score of a sample of sharp pixels may fall short of the full score. */
    private static final double SAMPLE_MARGIN = 0.35;

    private static final float FAINTEST = 0.02f;
    /** The search gives up after this many peaks in a row that add nothing. */
    private static final int PATIENCE = 400;

    private final ScoreMap map;
    private final Runnable checkStopped;

    public SimilarSearch(Runnable checkStopped) {
        this.checkStopped = checkStopped;
        map = new ScoreMap(checkStopped);
    }

    /** Up to {@code limit} distinct hits that score at least {@code minScore}, best first. */
    public List<Hit> find(Bitmap frame, Template template, double minScore, int limit, Kernel kernel) {
        if (!template.canBeFoundIn(frame)) {
            return List.of();
        }
        Sketch sketch = template.sketch();
        map.compute(frame, sketch, kernel);
        long[] peaks = map.peaks(Math.max(FAINTEST, (float) (minScore * sketch.fidelity - SKETCH_MARGIN)));
        Aligner aligner = new Aligner(frame, template);
        List<Hit> hits = new ArrayList<>();
        double needed = minScore;
        for (int i = peaks.length - 1, idle = 0; i >= 0 && idle < PATIENCE; i--, idle++) {
            if (map.scoreOf(peaks[i]) < needed * sketch.fidelity - SKETCH_MARGIN) {
                break;
            }
            checkStopped.run();
            Hit near = aligner.align(map.columnOf(peaks[i]), map.rowOf(peaks[i]));
            double score =
                    near.score() < needed - SAMPLE_MARGIN ? -1 : Likeness.score(frame, template, near.x(), near.y());
            if (score >= needed) {
                idle = 0;
                hits.add(new Hit(near.x(), near.y(), near.width(), near.height(), score));
                if (hits.size() >= limit) {
                    hits = Hit.distinct(hits, limit, checkStopped);
                    needed = hits.size() == limit ? hits.get(limit - 1).score() : needed;
                }
            }
        }
        return Hit.distinct(hits, limit, checkStopped);
    }
}
