package dev.tappet.plugin.imagesearch;

import dev.tappet.plugin.imagesearch.match.Hit;
import dev.tappet.plugin.imagesearch.match.Template;
import dev.tappet.plugin.imagesearch.picture.BoundedCache;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each image was last found. A place is only a guess until its pixels have been compared again. */
final class Places {
    private static final int CAPACITY = 1000;

    private final BoundedCache<String, Hit> places = new BoundedCache<>(CAPACITY, hit -> 1);

    /** The key holds no template alive. If two collide, the guess fails its check. */
    private static String keyOf(Scene scene, Template original) {
        return System.identityHashCode(original) + " " + scene.name;
    }

    void remember(Scene scene, Template original, Hit hit) {
        places.put(keyOf(scene, original), hit);
    }

    /** The last place, if one of these sizes matches there now. */
    @Nullable
    Hit recall(Scene scene, Template original, List<Template> sizes, int tolerance) {
        Hit place = places.get(keyOf(scene, original));
        if (place == null || !scene.contains(place.x(), place.y(), place.width(), place.height())) {
            return null;
        }
        for (Template template : sizes) {
            if (template.picture().width() == place.width()
                    && template.picture().height() == place.height()
                    && template.matchesAt(
                            scene.part(place.x(), place.y(), place.width(), place.height()), 0, 0, tolerance)) {
                return place;
            }
        }
        return null;
    }

    void clear() {
        places.clear();
    }
}
