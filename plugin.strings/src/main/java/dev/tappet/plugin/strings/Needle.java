package dev.tappet.plugin.strings;

import dev.tappet.api.text.Collation;

/** Text to look for, in one of the case modes. It is never empty. */
final class Needle {
    private final String text;
    private final CaseMode mode;
    private final char first;
    private final char firstInOtherCase;

    Needle(String text, CaseMode mode) {
        this.text = text;
        this.mode = mode == CaseMode.EXACT || !hasCase(text) ? CaseMode.EXACT : mode;
        this.first = mode.fold(text.charAt(0));
        this.firstInOtherCase = CaseMode.upper(first);
    }

    private static boolean hasCase(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Collation.fold(text.charAt(i)) != CaseMode.upper(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    int length() {
        return text.length();
    }

    /** The index of the first occurrence that lies wholly between {@code from} and {@code to}, or -1. */
    int firstIn(String subject, int from, int to) {
        if (mode == CaseMode.EXACT && to == subject.length()) {
            return text.length() == 1 ? subject.indexOf(first, from) : subject.indexOf(text, from);
        }
        for (int at = from; at <= to - text.length(); at++) {
            if (occursAt(subject, at)) {
                return at;
            }
        }
        return -1;
    }

    /** As {@link #firstIn}, but the last. */
    int lastIn(String subject, int from, int to) {
        for (int at = to - text.length(); at >= from; at--) {
            if (occursAt(subject, at)) {
                return at;
            }
        }
        return -1;
    }

    private boolean occursAt(String subject, int at) {
        char unit = subject.charAt(at);
        return (unit == first || unit == firstInOtherCase) && matchesAt(subject, at);
    }

    private boolean matchesAt(String subject, int at) {
        for (int i = 0; i < text.length(); i++) {
            char found = subject.charAt(at + i);
            char wanted = text.charAt(i);
            if (found != wanted && mode.fold(found) != mode.fold(wanted)) {
                return false;
            }
        }
        return true;
    }
}
