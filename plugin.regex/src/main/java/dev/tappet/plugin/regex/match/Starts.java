package dev.tappet.plugin.regex.match;

import dev.tappet.plugin.regex.match.Step.Op;
import dev.tappet.plugin.regex.syntax.Anchor;
import dev.tappet.plugin.regex.syntax.CharSet;
import dev.tappet.plugin.regex.syntax.Newline;
import dev.tappet.plugin.regex.syntax.Node;
import dev.tappet.plugin.regex.syntax.Syntax;
import dev.tappet.plugin.regex.syntax.Trees;
import org.jspecify.annotations.Nullable;

/** Finds the places where a match is worth trying. */
final class Starts {
    /** There is no further place. */
    static final int NONE = Integer.MAX_VALUE;

    private static final int BUDGET = 1000;

    private final Newline newline;
    private final boolean avoidsCrLf;
    private final boolean anchored;
    private final boolean atLineStarts;
    private final @Nullable String prefix;
    private final @Nullable FirstUnits firstUnits;
    private final @Nullable CharSet leadingRun;

    Starts(Syntax syntax, Step entry) {
        boolean plain = !syntax.hasVerbs() && !syntax.readsGroups();
        Step first = entry;
        while (first.op == Op.STORE || first.op == Op.VERB) {
            first = first.next;
        }
        newline = syntax.newline();
        avoidsCrLf = newline.includesCrLf() && !syntax.mentionsCrOrLf();
        anchored = first.op == Op.ANCHOR && (first.anchor == Anchor.START || first.anchor == Anchor.SEARCH_START);
        atLineStarts = syntax.optimiseStart() && Trees.startsLine(syntax.root(), plain);
        // A verb can tell whether a place was tried, so with verbs, pass over only what PCRE does.
        prefix = syntax.optimiseStart() && first.op == Op.TEXT ? first.text : null;
        firstUnits = syntax.hasVerbs() ? null : FirstUnits.of(entry, BUDGET);
        boolean repeats = first.op == Op.GREEDY || first.op == Op.LAZY || first.op == Op.POSSESSIVE;
        leadingRun = plain && repeats && first.max == Node.UNBOUNDED ? first.set : null;
    }

    /** Whether every place that {@link #first} gives is known to hold the text of {@code step}. */
    boolean guarantees(Step step) {
        return step.op == Op.TEXT && prefix != null;
    }

    /** The first place from {@code from} on, in a search that began at {@code searchStart}. */
    int first(String subject, int from, int searchStart) {
        if (from > subject.length() || (anchored && from > searchStart)) {
            return NONE;
        } else if (prefix != null) {
            int at = subject.indexOf(prefix, from);
            return at < 0 ? NONE : at;
        }
        return anchored ? from : scan(subject, from, searchStart);
    }

    private int scan(String subject, int from, int searchStart) {
        for (int at = from; at <= subject.length(); at++) {
            if ((firstUnits == null || firstUnits.allows(subject, at)) && (at == searchStart || isPlace(subject, at))) {
                return at;
            }
        }
        return NONE;
    }

    private boolean isPlace(String subject, int at) {
        if (at == subject.length()) {
            return true;
        }
        char before = subject.charAt(at - 1);
        char unit = subject.charAt(at);
        if (before == '\r' && unit == '\n' && (avoidsCrLf || (atLineStarts && newline.includesCrLf()))) {
            return false;
        }
        return atLineStarts ? newline.precedes(subject, at) : !Character.isSurrogatePair(before, unit);
    }

    /**
     * Where to go on after a failure at {@code start}. If the pattern starts with an open-ended repeat, every later
     * place in the same run would fail too, and trying them all would take quadratic time.
     */
    int after(String subject, int start) {
        int end = start;
        while (leadingRun != null && end < subject.length() && leadingRun.contains(subject.codePointAt(end))) {
            end += Character.charCount(subject.codePointAt(end));
        }
        return Math.max(end, start + 1);
    }
}
