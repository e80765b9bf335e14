package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads one bracketed character class. */
final class ClassParser {
    private static final int A_SET = -1;

    private final Cursor in;
    private final List<CharSet> members = new ArrayList<>();
    private int[] bounds = new int[8];
    private int boundCount;

    private ClassParser(Cursor in) {
        this.in = in;
    }

    /** The cursor is at the opening bracket. */
    static CharSet parse(Cursor in) throws RegexSyntaxException {
        return new ClassParser(in).parse();
    }

    private CharSet parse() throws RegexSyntaxException {
        if (posixEnd() >= 0) {
            throw in.error("a POSIX class must be inside brackets, as in [[:alpha:]]");
        }
        in.at++;
        skipQuoteMarks();
        boolean negated = !in.quoting && in.take("^");
        skipQuoteMarks();
        do {
            item();
            skipQuoteMarks();
        } while (in.quoting || !in.take("]"));
        return CharSet.union(Arrays.copyOf(bounds, boundCount), in.has(Cursor.CASELESS), members, negated);
    }

    private void item() throws RegexSyntaxException {
        int low = member();
        if (low == A_SET) {
            return;
        }
        skipQuoteMarks();
        if (in.quoting || !in.take("-")) {
            add(low, low);
            return;
        }
        skipQuoteMarks();
        if (!in.quoting && in.peek() == ']') {
            add(low, low);
            add('-', '-');
            return;
        }
        int high = upperBound();
        if (high < low) {
            throw in.errorBefore("a range in a class runs backwards");
        }
        add(low, high);
    }

    private int upperBound() throws RegexSyntaxException {
        boolean special = in.peek() == '\\' && "ABCDGHKNPRSVWXZdhkpsvwz".indexOf(in.peek(1)) >= 0;
        if (!in.quoting && (special || posixEnd() >= 0)) {
            throw new RegexSyntaxException(
                    "a range in a class must end with one character", special ? in.at + 1 : in.at);
        }
        return member();
    }

    /** Returns a character, or adds a set and returns {@link #A_SET}. */
    private int member() throws RegexSyntaxException {
        if (in.peek() == Cursor.END) {
            throw in.error("a character class lacks its ]");
        } else if (!in.quoting && posixEnd() >= 0) {
            members.add(posix());
            return A_SET;
        } else if (in.quoting || !in.take("\\")) {
            return in.takeCodePoint();
        }
        CharSet set = Escapes.set(in);
        if (set != null) {
            members.add(set);
            return A_SET;
        } else if (in.peek() == 'N') {
            throw in.error("\\N cannot be in a class");
        }
        return in.take("b") ? '\b' : Escapes.character(in);
    }

    private CharSet posix() throws RegexSyntaxException {
        if (in.peek(1) != ':') {
            throw in.error("POSIX collating elements are not supported");
        }
        int end = posixEnd();
        in.at += 2;
        boolean negated = in.take("^");
        String name = in.pattern.substring(in.at, end);
        boolean bothCases = in.has(Cursor.CASELESS) && (name.equals("upper") || name.equals("lower"));
        CharSet set = NamedSets.posix(bothCases ? "alpha" : name, in.unicodeClasses);
        if (set == null) {
            throw in.error("unknown POSIX class " + name);
        }
        in.at = end + 2;
        return negated ? set.complement() : set;
    }

    /** If the cursor is at {@code [:name:]}, {@code [.name.]} or {@code [=name=]}, where the name ends; else -1. */
    private int posixEnd() {
        int mark = in.peek(1);
        if (in.peek() != '[' || (mark != ':' && mark != '.' && mark != '=')) {
            return -1;
        }
        int ahead = 2;
        while (in.peek(ahead) != Cursor.END) {
            int unit = in.peek(ahead);
            int next = in.peek(ahead + 1);
            if (unit == ']' || (unit == '[' && next == mark)) {
                return -1;
            } else if (unit == mark && next == ']') {
                return in.at + ahead;
            }
            ahead += unit == '\\' && (next == ']' || next == '\\') ? 2 : 1;
        }
        return -1;
    }

    private void skipQuoteMarks() {
        boolean skipped = true;
        while (skipped) {
            skipped = in.skipQuoteMark();
        }
    }

    private void add(int low, int high) {
        if (boundCount == bounds.length) {
            bounds = Arrays.copyOf(bounds, boundCount * 2);
        }
        bounds[boundCount++] = in.mention(low);
        bounds[boundCount++] = in.mention(high);
    }
}
