package dev.tappet.plugin.assertions;

import dev.tappet.api.tool.ValuePrinter;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first place at which two values differ.
 *
 * @param path the subscripts that lead there
 */
record Difference(String path, Object actual, Object expected) {
    private static final int LONGEST_SHOWN = 300;

    static @Nullable Difference between(Object actual, Object expected) {
        if (actual instanceof ScriptArray one
                && expected instanceof ScriptArray other
                && bounds(one).equals(bounds(other))) {
            for (int i = 0; i < one.size(); i++) {
                Difference within = between(one.get(i), other.get(i));
                if (within != null) {
                    return within.under(ValuePrinter.subscripts(one, i));
                }
            }
            return null;
        } else if (actual instanceof ScriptMap one
                && expected instanceof ScriptMap other
                && one.size() == other.size()
                && one.keys().stream().allMatch(other::containsKey)) {
            for (Object key : one.keys()) {
                Difference within =
                        between(Objects.requireNonNull(one.get(key)), Objects.requireNonNull(other.get(key)));
                if (within != null) {
                    return within.under("[" + show(key) + "]");
                }
            }
            return null;
        }
        return areSame(actual, expected) ? null : new Difference("", actual, expected);
    }

    static String show(Object value) {
        return ValuePrinter.brief(value, LONGEST_SHOWN);
    }

    @Override
    public String toString() {
        String wanted = show(expected);
        String got = show(actual);
        if (wanted.equals(got) && actual instanceof String one && expected instanceof String other) {
            int same = Arrays.mismatch(one.toCharArray(), other.toCharArray());
            return new Difference(path + " from character " + (same + 1), one.substring(same), other.substring(same))
                    .toString();
        }
        return "expected " + wanted + " but got " + got + (path.startsWith("[") ? " at " : "") + path;
    }

    private Difference under(String subscripts) {
        return new Difference(subscripts + path, actual, expected);
    }

    private static boolean areSame(Object one, Object other) {
        if (one instanceof Number && other instanceof Number) {
            return Comparison.equal(one, other);
        } else if (one instanceof ScriptFunction function && other instanceof ScriptFunction otherFunction) {
            return function.name().equals(otherFunction.name());
        }
        return (hasText(one) && hasText(other)) ? Secret.reveal(one).equals(Secret.reveal(other)) : one.equals(other);
    }

    /** AutoIt's {@code ==} takes all the others for an empty string. */
    private static boolean hasText(Object value) {
        return value instanceof Secret
                || !(value instanceof Container
                        || value instanceof Keyword
                        || value instanceof ScriptObject
                        || value instanceof ScriptFunction);
    }

    private static List<Integer> bounds(ScriptArray array) {
        return IntStream.range(0, array.dimensions()).mapToObj(array::bound).toList();
    }
}
