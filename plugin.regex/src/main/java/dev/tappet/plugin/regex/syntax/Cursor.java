package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;

/** A place in a pattern, with the options that hold there. */
final class Cursor {
    static final int END = -1;

    static final int CASELESS = 1;
    static final int MULTILINE = 1 << 1;
    static final int DOT_ALL = 1 << 2;
    static final int EXTENDED = 1 << 3;
    static final int DUPLICATE_NAMES = 1 << 4;
    static final int UNGREEDY = 1 << 5;
    static final int STRICT_ESCAPES = 1 << 6;
    /** The letter of each option, in the order of their bits. */
    static final String OPTION_LETTERS = "imsxJUX";

    final String pattern;
    int at;
    int options;
    /** Between {@code \Q} and {@code \E}. */
    boolean quoting;

    Newline newline = Newline.ANYCRLF;
    boolean unicodeClasses;
    boolean unicodeLineBreaks;
    boolean optimiseStart = true;
    boolean mentionsCrOrLf;

    Cursor(String pattern) {
        this.pattern = pattern;
    }

    boolean has(int option) {
        return (options & option) != 0;
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        return at + ahead < pattern.length() ? pattern.charAt(at + ahead) : END;
    }

    boolean sees(String text) {
        return pattern.startsWith(text, at);
    }

    boolean take(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    int takeCodePoint() {
        int code = pattern.codePointAt(at);
        at += Character.charCount(code);
        return code;
    }

    /** Reads decimal digits. The result saturates. */
    int takeNumber() {
        long number = 0;
        while (isDigit(peek())) {
            number = Math.min(Integer.MAX_VALUE, number * 10 + pattern.charAt(at++) - '0');
        }
        return (int) number;
    }

    String takeWord() {
        int start = at;
        while (isDigit(peek()) || isLetter(peek()) || peek() == '_') {
            at++;
        }
        return pattern.substring(start, at);
    }

    /** Reads a group's name and the character that closes it. */
    GroupName takeName(char terminator) throws RegexSyntaxException {
        if (isDigit(peek())) {
            throw error("a group's name cannot start with a digit");
        }
        String name = takeWord();
        if (name.isEmpty() || peek() != terminator) {
            throw error("expected a group's name and " + terminator);
        } else if (name.length() > 32) {
            throw error("a group's name is longer than 32 characters");
        }
        return new GroupName(0, name, at++);
    }

    /** Passes over {@code \Q} and {@code \E}, and says whether there was one. */
    boolean skipQuoteMark() {
        if (take("\\E")) {
            quoting = false;
            return true;
        } else if (!quoting && take("\\Q")) {
            quoting = true;
            return true;
        }
        return false;
    }

    /** Notes a character that the pattern spells out, and returns it. */
    int mention(int code) {
        mentionsCrOrLf |= code == '\r' || code == '\n';
        return code;
    }

    RegexSyntaxException error(String message) {
        return new RegexSyntaxException(message, at);
    }

    /** An error at the character that was read last. */
    RegexSyntaxException errorBefore(String message) {
        return new RegexSyntaxException(message, at - 1);
    }

    static boolean isDigit(int unit) {
        return unit >= '0' && unit <= '9';
    }

    static boolean isLetter(int unit) {
        return (unit | 0x20) >= 'a' && (unit | 0x20) <= 'z';
    }
}
