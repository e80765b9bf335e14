package dev.tappet.plugin.imagesearch;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.match.Kernel;
import dev.tappet.plugin.imagesearch.match.Kernels;
import dev.tappet.plugin.imagesearch.match.Likeness;
import dev.tappet.plugin.imagesearch.match.SimilarSearch;
import dev.tappet.plugin.imagesearch.match.Template;
import java.util.ArrayList;
import java.util.List;

/** The searches of a {@link Finder} that go by score. */
final class SimilarFinder {
    /** What a copy scores at the least when it has been resized by another method than ours. */
    private static final double RESIZED_SCORE = 0.85;

    /** Letters snap to whole pixels, so text at another scale is a little wider or narrower than it should be. */
    private static final double[] STRETCHES = {0.94, 0.96, 0.98, 1.02, 1.04, 1.06};

    private static final double MOST_GAINED_BY_STRETCHING = 0.2;
    private static final double NO_NEED_TO_STRETCH = 0.93;
    /** Stretching can change which hits are the best, so this many more are tried. */
    private static final int SPARE_HITS = 2;

    private static final int MARGIN = 3;

    private final ScriptContext context;
    private final SimilarSearch search;

    SimilarFinder(ScriptContext context) {
        this.context = context;
        search = new SimilarSearch(context::checkStopped);
    }

    /** Hits of {@code template}, which is {@code picture} at some scale. They may overlap, and exceed the limit. */
    List<Hit> find(Query query, Scene scene, Bitmap picture, Template template, double minScore) {
        boolean scaled = template.picture().width() != picture.width();
        double least = scaled ? minScore - MOST_GAINED_BY_STRETCHING : minScore;
        int limit = scaled && query.limit < Query.NO_LIMIT - SPARE_HITS ? query.limit + SPARE_HITS : query.limit;
        List<Hit> hits = new ArrayList<>();
        for (Hit found : search.find(scene.whole(), template, least, limit, kernelFor(query))) {
            Hit hit = found.moved(scene.left, scene.top);
            hit = scaled && hit.score() < NO_NEED_TO_STRETCH ? stretched(query, scene, picture, hit) : hit;
            if (hit.score() >= minScore) {
                hits.add(hit);
            }
        }
        return hits;
    }

    private Hit stretched(Query query, Scene scene, Bitmap picture, Hit hit) {
        int reach = MARGIN + hit.width() / 16;
        Scene around = scene.clipped(
                hit.x() - reach,
                hit.y() - MARGIN,
                (long) hit.x() + hit.width() + reach,
                (long) hit.y() + hit.height() + MARGIN);
        Bitmap near = scene.part(around.left, around.top, around.width, around.height);
        Hit best = hit;
        for (double stretch : STRETCHES) {
            int width = (int) Math.round(hit.width() * stretch);
            Template template = Images.of(context).template(picture, query.transparent, width, hit.height());
            for (Hit better : search.find(near, template, Math.nextUp(best.score()), 1, kernelFor(query))) {
                best = better.moved(around.left, around.top);
            }
        }
        return best;
    }

    /** For an exact search: programs resize in many ways, which differ at edges by more than any useful tolerance. */
    List<Hit> findResized(Query query, Scene scene, Template original, List<Template> sizes) {
        List<Hit> hits = new ArrayList<>();
        for (Template template : sizes) {
            if (template != original && query.tolerance > 0) {
                for (Hit hit : search.find(scene.whole(), template, RESIZED_SCORE, Query.NO_LIMIT, kernelFor(query))) {
                    if (Likeness.isResized(scene.whole(), original, hit, query.tolerance)) {
                        hits.add(hit.moved(scene.left, scene.top));
                    }
                }
            }
        }
        return hits;
    }

    private static Kernel kernelFor(Query query) {
        return query.useVectors ? Kernels.forCorrelation() : Kernels.SCALAR;
    }
}
