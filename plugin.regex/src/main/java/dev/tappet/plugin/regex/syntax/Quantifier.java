package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;

/** Reads {@code * + ?} and counts in braces. */
final class Quantifier {
    private static final int LARGEST_COUNT = 65_535;

    private Quantifier() {}

    /** A brace that does not start well-formed counts is an ordinary character. */
    static boolean isAt(Cursor in) {
        int unit = in.peek();
        if (unit != '{') {
            return unit == '*' || unit == '+' || unit == '?';
        }
        int end = afterDigits(in, 1);
        return end > 1 && in.peek(in.peek(end) == ',' ? afterDigits(in, end + 1) : end) == '}';
    }

    /** Reads the bounds at the cursor, and returns a greedy repeat of {@code body}. */
    static Node.Repeat read(Cursor in, Node body) throws RegexSyntaxException {
        int symbol = in.takeCodePoint();
        if (symbol != '{') {
            return new Node.Repeat(body, symbol == '+' ? 1 : 0, symbol == '?' ? 1 : Node.UNBOUNDED, false, false);
        }
        int min = count(in);
        int max = !in.take(",") ? min : in.peek() == '}' ? Node.UNBOUNDED : count(in);
        if (max < min) {
            throw in.error("the counts in braces are in the wrong order");
        }
        in.at++;
        return new Node.Repeat(body, min, max, false, false);
    }

    private static int count(Cursor in) throws RegexSyntaxException {
        int count = 0;
        while (Cursor.isDigit(in.peek())) {
            count = count * 10 + in.takeCodePoint() - '0';
            if (count > LARGEST_COUNT) {
                throw in.error("a count in braces is above " + LARGEST_COUNT);
            }
        }
        return count;
    }

    private static int afterDigits(Cursor in, int from) {
        int ahead = from;
        while (Cursor.isDigit(in.peek(ahead))) {
            ahead++;
        }
        return ahead;
    }
}
