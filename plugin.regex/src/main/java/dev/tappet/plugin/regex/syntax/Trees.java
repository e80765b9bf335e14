package dev.tappet.plugin.regex.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can be told about a pattern from its tree. */
public final class Trees {
    private static final int VARIABLE = -1;
    private static final int LONGEST_CHAIN_OF_CALLS = 16;

    private Trees() {}

    /** How many characters every match of {@code node} takes, or a negative number if that varies. */
    public static int fixedLength(Node node, Groups groups) {
        return fixedLength(node, groups, new HashMap<>(), 0);
    }

    private static int fixedLength(Node node, Groups groups, Map<Integer, Integer> known, int calls) {
        if (node instanceof Node.Literal || node instanceof Node.OneOf) {
            return 1;
        } else if (node instanceof Node.Sequence sequence) {
            long total = 0;
            for (Node item : sequence.items()) {
                int length = fixedLength(item, groups, known, calls);
                total += length;
                if (length < 0 || total > Integer.MAX_VALUE) {
                    return VARIABLE;
                }
            }
            return (int) total;
        } else if (node instanceof Node.Choice choice) {
            return commonLength(choice.branches(), groups, known, calls);
        } else if (node instanceof Node.Conditional conditional) {
            return commonLength(List.of(conditional.yes(), conditional.no()), groups, known, calls);
        } else if (node instanceof Node.Repeat repeat && !(repeat.body() instanceof Node.Look)) {
            long length = fixedLength(repeat.body(), groups, known, calls);
            boolean fixed = length >= 0 && repeat.min() == repeat.max() && length * repeat.min() <= Integer.MAX_VALUE;
            return fixed ? (int) length * repeat.min() : VARIABLE;
        } else if (node instanceof Node.Capture capture) {
            return fixedLength(capture.body(), groups, known, calls);
        } else if (node instanceof Node.Atomic atomic) {
            return fixedLength(atomic.body(), groups, known, calls);
        } else if (node instanceof Node.Call call) {
            int number = groups.numbers(call.group()).get(0);
            // A group counts as variable while it is being measured, so recursion ends here.
            if (known.putIfAbsent(number, VARIABLE) == null && calls < LONGEST_CHAIN_OF_CALLS) {
                known.put(number, fixedLength(groups.body(number), groups, known, calls + 1));
            }
            return known.getOrDefault(number, VARIABLE);
        }
        return node instanceof Node.Backreference || node == Node.Special.GRAPHEME || node == Node.Special.UNIT
                ? VARIABLE
                : 0;
    }

    private static int commonLength(List<Node> branches, Groups groups, Map<Integer, Integer> known, int calls) {
        int length = fixedLength(branches.get(0), groups, known, calls);
        for (Node branch : branches.subList(1, branches.size())) {
            if (fixedLength(branch, groups, known, calls) != length) {
                return VARIABLE;
            }
        }
        return length;
    }

    /** Whether {@code node} cannot match without taking text. Calls are not followed, but assumed to be as given. */
    public static boolean needsText(Node node, boolean callsNeedText) {
        if (node instanceof Node.Sequence sequence) {
            for (Node item : sequence.items()) {
                if (needsText(item, callsNeedText)) {
                    return true;
                }
            }
            return false;
        } else if (node instanceof Node.Choice choice) {
            for (Node branch : choice.branches()) {
                if (!needsText(branch, callsNeedText)) {
                    return false;
                }
            }
            return true;
        } else if (node instanceof Node.Literal || node instanceof Node.OneOf) {
            return true;
        } else if (node instanceof Node.Repeat repeat) {
            return repeat.min() > 0 && needsText(repeat.body(), callsNeedText);
        } else if (node instanceof Node.Capture capture) {
            return needsText(capture.body(), callsNeedText);
        } else if (node instanceof Node.Atomic atomic) {
            return needsText(atomic.body(), callsNeedText);
        } else if (node instanceof Node.Conditional conditional) {
            return needsText(conditional.yes(), callsNeedText) && needsText(conditional.no(), callsNeedText);
        }
        return node == Node.Special.GRAPHEME
                || node == Node.Special.UNIT
                || (callsNeedText && node instanceof Node.Call);
    }

    /** A set of which every match holds a character, as late in the pattern as can be found, or {@code null}. */
    public static @Nullable CharSet lastRequired(Node node) {
        if (node instanceof Node.Sequence sequence) {
            CharSet required = null;
            for (int i = sequence.items().size() - 1; i >= 0 && required == null; i--) {
                required = lastRequired(sequence.items().get(i));
            }
            return required;
        } else if (node instanceof Node.Capture capture) {
            return lastRequired(capture.body());
        } else if (node instanceof Node.Repeat repeat) {
            return repeat.min() > 0 ? lastRequired(repeat.body()) : null;
        }
        return single(node);
    }

    /** The set that {@code node} takes exactly one character from, or {@code null} if it does anything else. */
    public static @Nullable CharSet single(Node node) {
        if (node instanceof Node.OneOf one) {
            return one.set();
        } else if (node instanceof Node.Sequence sequence && sequence.items().size() == 1) {
            return single(sequence.items().get(0));
        }
        return node instanceof Node.Literal literal ? CharSet.of(literal.code()) : null;
    }

    /** Whether every branch starts with {@code ^}, or with {@code .*} where that is allowed to count. */
    public static boolean startsLine(Node node, boolean dotStarCounts) {
        if (node instanceof Node.Sequence sequence) {
            for (Node item : sequence.items()) {
                if (!(item instanceof Node.Sequence inner && inner.items().isEmpty())) {
                    return startsLine(item, dotStarCounts);
                }
            }
            return false;
        } else if (node instanceof Node.Literal || node instanceof Node.OneOf) {
            return false;
        } else if (node instanceof Node.Capture capture) {
            return startsLine(capture.body(), dotStarCounts);
        } else if (node instanceof Node.Repeat repeat) {
            return repeat.body() instanceof Node.OneOf one
                    ? dotStarCounts && one.isDot() && repeat.min() == 0 && repeat.max() == Node.UNBOUNDED
                    : repeat.min() > 0 && startsLine(repeat.body(), dotStarCounts && !repeat.possessive());
        } else if (node instanceof Node.Choice choice) {
            for (Node branch : choice.branches()) {
                if (!startsLine(branch, dotStarCounts)) {
                    return false;
                }
            }
            return true;
        }
        return node == Anchor.LINE_START || node == Anchor.START;
    }
}
