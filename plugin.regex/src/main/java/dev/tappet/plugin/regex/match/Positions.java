package dev.tappet.plugin.regex.match;

import dev.tappet.plugin.regex.syntax.Anchor;
import dev.tappet.plugin.regex.syntax.CaseFolding;
import dev.tappet.plugin.regex.syntax.CharSet;
import dev.tappet.plugin.regex.syntax.Syntax;

/** Moves and tests a position in a subject. A surrogate pair is one character, and so is half of one. */
final class Positions {
    static final int FAILED = -1;

    private Positions() {}

    /** The position after one character of {@code set}, or {@link #FAILED}. */
    static int afterOne(String subject, int at, CharSet set) {
        if (at >= subject.length()) {
            return FAILED;
        }
        char unit = subject.charAt(at);
        int code = unit < Character.MIN_SURROGATE ? unit : subject.codePointAt(at);
        return set.contains(code) ? at + (code == unit ? 1 : 2) : FAILED;
    }

    static int afterExactly(String subject, int from, CharSet set, int count) {
        int at = from;
        for (int i = 0; i < count && at != FAILED; i++) {
            at = afterOne(subject, at, set);
        }
        return at;
    }

    static int afterAtMost(String subject, int from, CharSet set, int count) {
        if (count >= subject.length() && set.isEverything()) {
            return subject.length();
        }
        int at = set.endOfMappedRun(subject, from, from + Math.min(count, subject.length() - from));
        if (at == subject.length() || subject.charAt(at) < CharSet.MAPPED) {
            return at;
        }
        for (int i = at - from; i < count; i++) {
            int next = afterOne(subject, at, set);
            if (next == FAILED) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** The position one character back, which is {@link #FAILED} at the start. */
    static int before(String subject, int at) {
        return at >= 2 && Character.isSurrogatePair(subject.charAt(at - 2), subject.charAt(at - 1)) ? at - 2 : at - 1;
    }

    static int before(String subject, int from, int count) {
        int at = from;
        for (int i = 0; i < count && at != FAILED; i++) {
            at = before(subject, at);
        }
        return at;
    }

    /** The position after another copy of the text from {@code start} to {@code end}, or {@link #FAILED}. */
    static int afterCopy(String subject, int from, int start, int end, boolean caseless) {
        if (!caseless) {
            return subject.regionMatches(from, subject, start, end - start) ? from + end - start : FAILED;
        }
        int at = from;
        int original = start;
        while (original < end) {
            int wanted = subject.codePointAt(original);
            if (at >= subject.length() || CaseFolding.fold(subject.codePointAt(at)) != CaseFolding.fold(wanted)) {
                return FAILED;
            }
            at += Character.charCount(wanted);
            original += Character.charCount(wanted);
        }
        return at;
    }

    static boolean holds(Anchor anchor, Syntax syntax, String subject, int at, int searchStart) {
        return switch (anchor) {
            case START -> at == 0;
            case SEARCH_START -> at == searchStart;
            case END -> at == subject.length();
            case LINE_START ->
                at == 0 || (at < subject.length() && syntax.newline().precedes(subject, at));
            case LINE_END -> at == subject.length() || syntax.newline().lengthAt(subject, at) > 0;
            case LAST_LINE_END -> at + syntax.newline().lengthAt(subject, at) == subject.length();
            case WORD_BOUNDARY -> isBoundary(syntax.words(), subject, at);
            case NOT_WORD_BOUNDARY -> !isBoundary(syntax.words(), subject, at);
        };
    }

    private static boolean isBoundary(CharSet words, String subject, int at) {
        return (at > 0 && words.contains(subject.codePointBefore(at))) != (afterOne(subject, at, words) != FAILED);
    }
}
