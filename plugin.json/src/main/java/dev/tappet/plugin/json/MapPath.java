package dev.tappet.plugin.json;

import dev.tappet.api.object.Dictionary;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Held;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A path such as {@code team.players[0].name}. Failures carry the {@code @error} and {@code @extended} of {@code _JSON_Get}. */
final class MapPath {
    private static final Pattern STEP =
            Pattern.compile("\\[\\s*(-?\\d+(?:\\s*,\\s*-?\\d+)*)\\s*]|((?:\\\\.|[^.\\[\\\\])++)");
    private static final int BAD_PATH = 1;
    private static final int NO_SUCH_KEY = 3;
    private static final int NOT_AN_ARRAY = 4;
    private static final int OUT_OF_RANGE = 5;
    private static final int WRONG_DIMENSIONS = 6;

    /** Each a {@code String} or an {@code int[]}. */
    private final List<Object> steps;

    private MapPath(List<Object> steps) {
        this.steps = steps;
    }

    static MapPath parse(String path) {
        List<Object> steps = new ArrayList<>();
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            steps.add(
                    step.group(1) == null
                            ? step.group(2).replaceAll("\\\\(.)", "$1")
                            : Stream.of(step.group(1).split(",", -1))
                                    .mapToInt(NumberText::parseInt)
                                    .toArray());
        }
        if (steps.isEmpty()) {
            throw new BrokenJson(BAD_PATH, 1);
        }
        return new MapPath(steps);
    }

    Object get(Object root) {
        Object value = root;
        for (Object step : steps) {
            if (step instanceof int[] indexes) {
                if (!(value instanceof ScriptArray array)) {
                    throw new BrokenJson(NOT_AN_ARRAY, 0);
                }
                value = array.get(position(array, indexes));
                continue;
            }
            Object found = value instanceof ScriptMap map
                    ? map.get(step)
                    : value instanceof Dictionary items ? items.find(step) : null;
            if (found == null) {
                throw new BrokenJson(NO_SUCH_KEY, 0);
            }
            value = found;
        }
        return value;
    }

    /** {@code Default} deletes. */
    void change(Reference root, Object newValue) {
        // Held meanwhile, so that a value stored within itself is copied first.
        Values.retain(newValue);
        try {
            root.set(change(root.getForUpdate(), 0, newValue));
        } finally {
            if (newValue instanceof Held held) {
                held.release();
            }
        }
    }

    /** Returns {@code holder}, changed in place, or what replaces it. */
    private Object change(Object holder, int stepNumber, Object newValue) {
        if (stepNumber == steps.size()) {
            return newValue;
        }
        Object step = steps.get(stepNumber);
        boolean deletes = newValue == Keyword.DEFAULT;
        if (step instanceof int[] indexes) {
            return holder instanceof ScriptArray || !deletes
                    ? changeElement(
                            holder instanceof ScriptArray array ? array : new ScriptArray(0),
                            indexes,
                            stepNumber,
                            newValue)
                    : holder;
        } else if (holder instanceof Dictionary items) {
            Object inner = items.find(step);
            if (deletes && (inner == null || stepNumber == steps.size() - 1)) {
                items.remove(step);
            } else {
                items.put(step, change(Copies.forUpdate(inner), stepNumber + 1, newValue));
            }
            return items;
        }
        ScriptMap map = holder instanceof ScriptMap existing ? existing : new ScriptMap();
        Object inner = map.getForUpdate(step);
        if (deletes && (inner == null || stepNumber == steps.size() - 1)) {
            map.remove(step);
            return holder;
        }
        map.put(step, change(inner == null ? "" : inner, stepNumber + 1, newValue));
        return map;
    }

    private Object changeElement(ScriptArray array, int[] indexes, int stepNumber, Object newValue) {
        int position;
        if (indexes.length == 1 && array.dimensions() == 1) {
            position = indexes[0] < 0 ? array.size() + 1 + indexes[0] : indexes[0];
            if (position < 0) {
                throw new BrokenJson(OUT_OF_RANGE, position);
            } else if (newValue == Keyword.DEFAULT && (position >= array.size() || stepNumber == steps.size() - 1)) {
                if (position < array.size()) {
                    Collections.rotate(array.asList().subList(position, array.size()), -1);
                    array.resize(array.size() - 1);
                }
                return array;
            }
            array.resize(Math.max(array.size(), Math.min(position, ScriptArray.MAX_ELEMENTS) + 1));
        } else {
            position = position(array, indexes);
        }
        array.set(position, change(array.getForUpdate(position), stepNumber + 1, newValue));
        return array;
    }

    private static int position(ScriptArray array, int[] indexes) {
        if (indexes.length != array.dimensions()) {
            throw new BrokenJson(WRONG_DIMENSIONS, array.dimensions());
        }
        int position = 0;
        for (int i = 0; i < indexes.length; i++) {
            int index = indexes[i] < 0 ? array.bound(i) + indexes[i] : indexes[i];
            if (index < 0 || index >= array.bound(i)) {
                throw new BrokenJson(OUT_OF_RANGE, index);
            }
            position = position * array.bound(i) + index;
        }
        return position;
    }
}
