package dev.tappet.plugin.imagesearch;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.match.Template;
import dev.tappet.plugin.imagesearch.picture.Marker;
import java.util.List;

/** A copy of what was searched that shows why a search came out as it did. */
final class Annotation {
    static final int MAX_HITS = 99;

    private static final int HIT = 0xFF00A030;
    private static final int MISS = 0xFFE00020;
    private static final int WRONG_PIXEL = 0xFFFF00FF;

    private Annotation() {}

    /** Searches, saves the marked copy, and returns the hits. */
    static List<Hit> save(ScriptContext context, Query query, Scene scene, String file) {
        Finder finder = Finder.of(context);
        Bitmap copy = scene.whole().opaque();
        List<Hit> hits = finder.find(query, scene);
        Marker marker = new Marker(copy);
        for (Hit hit : hits) {
            frame(marker, scene, hit, HIT, query.bySimilarity);
        }
        if (hits.isEmpty()) {
            for (Hit miss : finder.find(new Query(query.images).similar(0), scene)) {
                if (!query.bySimilarity) {
                    markWrongPixels(context, query, copy, miss.moved(-scene.left, -scene.top));
                }
                frame(marker, scene, miss, MISS, true);
            }
        }
        Images.of(context).save(copy, file);
        return hits;
    }

    private static void frame(Marker marker, Scene scene, Hit hit, int colour, boolean withScore) {
        Hit shown = hit.moved(-scene.left, -scene.top);
        marker.frame(shown.x(), shown.y(), shown.width(), shown.height(), colour);
        if (withScore) {
            marker.label(shown.x(), shown.y(), shown.height(), hit.score(), colour);
        }
    }

    /** Only for one image at its own size: otherwise no one pixel is to blame. */
    private static void markWrongPixels(ScriptContext context, Query query, Bitmap copy, Hit miss) {
        List<Bitmap> pictures = Images.of(context).loadAll(query.images);
        Bitmap only = pictures.get(0);
        if (pictures.size() > 1 || only.width() != miss.width() || only.height() != miss.height()) {
            return;
        }
        Bitmap wanted = Template.of(only, query.transparent).picture();
        for (int y = 0; y < miss.height(); y++) {
            for (int x = 0; x < miss.width(); x++) {
                int position = (miss.y() + y) * copy.width() + miss.x() + x;
                if (wanted.at(x, y) != 0
                        && Bitmap.distance(wanted.at(x, y), copy.pixels()[position]) > query.tolerance) {
                    copy.pixels()[position] = WRONG_PIXEL;
                }
            }
        }
    }
}
