package dev.tappet.plugin.imagesearch;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.match.ExactSearch;
import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.match.Kernel;
import dev.tappet.plugin.imagesearch.match.Kernels;
import dev.tappet.plugin.imagesearch.match.Overlaps;
import dev.tappet.plugin.imagesearch.match.Template;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import dev.tappet.plugin.imagesearch.picture.SearchFailure.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;

/** Answers a run's queries: each image, at each scale. Hits are in the coordinates of the scene's source. */
final class Finder implements RunState {
    static final String MERGE_OPTION = "ImageSearchMerge";

    private static final int MAX_HITS = 1_000_000;

    private final ScriptContext context;
    private final Runnable checkStopped;
    private final ExactSearch exact;
    private final SimilarFinder similar;
    private final Places places = new Places();

    private Finder(ScriptContext context) {
        this.context = context;
        checkStopped = context::checkStopped;
        exact = new ExactSearch(checkStopped);
        similar = new SimilarFinder(context);
        // The rehearsal starts now, and runs while the first images are decoded.
        Kernels.forScan();
    }

    static Finder of(ScriptContext context) {
        return context.state(Finder.class, () -> new Finder(context));
    }

    List<Hit> find(Query query, Scene scene) {
        if (query.bySimilarity && !(query.minScore >= 0 && query.minScore <= 1)) {
            throw new SearchFailure(
                    Kind.UNUSABLE, "a score runs from 0 to 1, but the least wanted is " + query.minScore);
        }
        Images images = Images.of(context);
        List<Hit> hits = new ArrayList<>();
        for (Bitmap picture : images.loadAll(query.images)) {
            Template original = images.template(picture, query.transparent, picture.width(), picture.height());
            if (original.isInvisible()) {
                throw new SearchFailure(Kind.UNUSABLE, "every pixel is transparent in " + Values.toText(query.images));
            }
            List<Template> sizes = sizesOf(picture, query, scene);
            if (query.bySimilarity) {
                for (Template template : sizes) {
                    double needed = neededAfter(hits, query);
                    if (needed < 1 || hits.size() < query.limit) {
                        hits.addAll(similar.find(query, scene, picture, template, needed));
                    }
                }
            } else {
                hits.addAll(
                        query.findAll
                                ? findAll(query, scene, original, sizes)
                                : findFirst(query, scene, original, sizes));
                if (hits.size() >= query.limit) {
                    return hits.subList(0, query.limit);
                }
            }
        }
        return query.bySimilarity ? Hit.distinct(hits, query.limit, checkStopped) : hits;
    }

    void forgetPlaces() {
        places.clear();
    }

    /** The picture at each scale at which it fits the scene. */
    private List<Template> sizesOf(Bitmap picture, Query query, Scene scene) {
        List<Template> sizes = new ArrayList<>();
        for (double scale : query.scales()) {
            checkStopped.run();
            long width = Math.round(picture.width() * scale + 1e-9);
            long height = Math.round(picture.height() * scale + 1e-9);
            if (width > 0 && height > 0 && width <= scene.width && height <= scene.height) {
                Template template = Images.of(context).template(picture, query.transparent, (int) width, (int) height);
                if (!sizes.contains(template)) {
                    sizes.add(template);
                }
            }
        }
        return sizes;
    }

    private double neededAfter(List<Hit> hits, Query query) {
        List<Hit> best = query.limit == Query.NO_LIMIT ? List.of() : Hit.distinct(hits, query.limit, checkStopped);
        return best.size() < query.limit
                ? query.minScore
                : best.get(query.limit - 1).score();
    }

    private List<Hit> findFirst(Query query, Scene scene, Template original, List<Template> sizes) {
        Hit known = query.useCache ? places.recall(scene, original, sizes, query.tolerance) : null;
        if (known != null) {
            return List.of(known);
        }
        List<Hit> hits = List.of();
        for (int i = 0; i < sizes.size() && hits.isEmpty(); i++) {
            hits = findExact(query, scene, sizes.get(i), false, false);
        }
        if (hits.isEmpty()) {
            return Hit.distinct(similar.findResized(query, scene, original, sizes), 1, checkStopped);
        }
        if (query.useCache) {
            places.remember(scene, original, hits.get(0));
        }
        return hits;
    }

    private List<Hit> findAll(Query query, Scene scene, Template original, List<Template> sizes) {
        boolean merging = Values.toInt(context.option(MERGE_OPTION)) != 0;
        boolean acrossSizes = merging && sizes.size() > 1;
        List<Hit> hits = new ArrayList<>();
        for (Template template : sizes) {
            hits.addAll(
                    findExact(query, scene, template, acrossSizes || (merging && query.tolerance > 0), acrossSizes));
        }
        List<Hit> resized = similar.findResized(query, scene, original, sizes);
        for (Hit hit : Hit.distinct(resized, Query.NO_LIMIT, checkStopped)) {
            if (hits.stream().noneMatch(hit::overlaps)) {
                hits.add(hit);
            }
        }
        if (acrossSizes) {
            hits.retainAll(new HashSet<>(Hit.distinct(hits, Query.NO_LIMIT, checkStopped)));
        }
        if (!resized.isEmpty()) {
            hits.sort(
                    Comparator.comparingInt(Hit::width).thenComparingInt(Hit::y).thenComparingInt(Hit::x));
        }
        return hits;
    }

    private List<Hit> findExact(Query query, Scene scene, Template template, boolean merged, boolean scored) {
        Bitmap frame = scene.whole();
        Kernel kernel = query.useVectors ? Kernels.forScan() : Kernels.SCALAR;
        int[] positions = exact.find(frame, template, query.tolerance, !query.findAll, kernel);
        if (merged && positions.length > 1) {
            positions = Overlaps.merge(frame, template, positions, checkStopped);
        }
        int count = scored ? positions.length : Math.min(positions.length, query.limit);
        if (count > MAX_HITS) {
            throw new SearchFailure(Kind.UNUSABLE, "the image matches in more than a million places; ask for fewer");
        }
        Bitmap size = template.picture();
        List<Hit> hits = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int x = positions[i] % frame.width();
            int y = positions[i] / frame.width();
            double score = scored ? template.closenessAt(frame, x, y) : 1;
            hits.add(new Hit(scene.left + x, scene.top + y, size.width(), size.height(), score));
        }
        return hits;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public void close() {
        places.clear();
    }
}
