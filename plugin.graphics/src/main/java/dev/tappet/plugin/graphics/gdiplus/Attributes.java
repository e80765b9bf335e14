package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.picture.Bitmap;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** How a picture's colours are changed while it is drawn. */
final class Attributes {
    /** In the order in which they are applied. */
    enum Step {
        KEY,
        REMAP,
        MATRIX,
        GAMMA,
        THRESHOLD
    }

    /** By what they are for: anything (0) or bitmaps (1). The other kinds are for metafiles. */
    final Map<Integer, Map<Step, IntUnaryOperator>> steps = new HashMap<>();

    int wrap = Brush.CLAMP;

    /** The change is made only if it is switched on, since its arguments may be missing otherwise. */
    void set(int kind, Step step, boolean isOn, Supplier<IntUnaryOperator> change) {
        Flat.check(kind >= 0 && kind < 5);
        steps.computeIfAbsent(kind, key -> new EnumMap<>(Step.class))
                .compute(step, (key, old) -> isOn ? change.get() : null);
    }

    /** Changes a bitmap, and returns it. */
    Bitmap applied(Bitmap bitmap) {
        steps.getOrDefault(steps.containsKey(1) ? 1 : 0, Map.of())
                .values()
                .forEach(change -> Colours.changed(bitmap, change));
        return bitmap;
    }
}
