package dev.tappet.plugin.json;

import dev.tappet.api.object.Dictionary;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path such as {@code .team["players"][0]}, over dictionaries and arrays. */
final class DictionaryPath {
    private static final Pattern STEP =
            Pattern.compile("\\.(\"(?:[^\"\\\\]++|\\\\.)*+\"|[^.\\[]+)|\\[(\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\]]+)]");

    /** Each a key, or an index if it is an integer. */
    private final List<Object> steps;

    private DictionaryPath(List<Object> steps) {
        this.steps = steps;
    }

    /** The path, or {@code null} if it is not in this notation. */
    static @Nullable DictionaryPath parse(String path) {
        List<Object> steps = new ArrayList<>();
        Matcher step = STEP.matcher(path);
        for (int next = 0; next < path.length(); next = step.end()) {
            if (!step.region(next, path.length()).lookingAt()) {
                return null;
            }
            String text = step.group(1) == null ? step.group(2).strip() : step.group(1);
            boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
            boolean index = step.group(1) == null && text.matches("-?\\d+");
            steps.add(
                    index
                            ? (Object) Values.toInt(text)
                            : JsonText.unescape(quoted ? text.substring(1, text.length() - 1) : text));
        }
        return steps.isEmpty() ? null : new DictionaryPath(steps);
    }

    @Nullable
    Object get(Object root) {
        Object value = root;
        for (int i = 0; i < steps.size() && value != null; i++) {
            Object step = steps.get(i);
            if (step instanceof Integer index) {
                value = value instanceof ScriptArray array && array.hasIndex(index) ? array.get(index) : null;
            } else {
                value = value instanceof Dictionary object ? object.find(step) : null;
            }
        }
        return value;
    }

    /** Whether each index is one that an array could have. */
    boolean canBeMade() {
        return steps.stream()
                .noneMatch(step -> step instanceof Integer index && (index < 0 || index >= ScriptArray.MAX_ELEMENTS));
    }

    /** Returns {@code holder}, changed in place, or what replaces it. */
    Object put(Object holder, Object value) {
        return put(holder, 0, value);
    }

    private Object put(Object holder, int stepNumber, Object value) {
        if (stepNumber == steps.size()) {
            return value;
        }
        Object step = steps.get(stepNumber);
        if (step instanceof Integer index) {
            ScriptArray array = holder instanceof ScriptArray existing && existing.dimensions() == 1
                    ? existing
                    : new ScriptArray(0);
            array.resize(Math.max(array.size(), index + 1));
            array.set(index, put(array.getForUpdate(index), stepNumber + 1, value));
            return array;
        }
        Dictionary object = holder instanceof Dictionary existing ? existing : new Dictionary();
        LenientReader.putLast(object, step, put(Copies.forUpdate(object.find(step)), stepNumber + 1, value));
        return object;
    }
}
