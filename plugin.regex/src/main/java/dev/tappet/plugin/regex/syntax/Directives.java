package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;

/** Reads what starts with {@code (*}: settings at the start of a pattern, and backtracking verbs anywhere. */
final class Directives {
    private Directives() {}

    static void readSettings(Cursor in) {
        int start = in.at;
        while (in.take("(*") && apply(in, in.takeWord()) && in.take(")")) {
            start = in.at;
        }
        in.at = start;
    }

    private static boolean apply(Cursor in, String setting) {
        switch (setting) {
            case "CR", "LF", "CRLF", "ANYCRLF", "ANY" -> in.newline = Newline.valueOf(setting);
            case "BSR_ANYCRLF", "BSR_UNICODE" -> in.unicodeLineBreaks = setting.equals("BSR_UNICODE");
            case "UCP" -> in.unicodeClasses = true;
            case "NO_START_OPT" -> in.optimiseStart = false;
            case "LIMIT_MATCH", "LIMIT_RECURSION" -> {
                // These count PCRE's own function calls, which have no counterpart here.
                return in.take("=") && in.takeNumber() >= 0;
            }
            default -> {
                return setting.equals("UTF") || setting.equals("UTF16") || setting.equals("NO_AUTO_POSSESS");
            }
        }
        return true;
    }

    /** The cursor is after the asterisk. */
    static Node.Verb readVerb(Cursor in) throws RegexSyntaxException {
        int start = in.at;
        while (Cursor.isLetter(in.peek())) {
            in.at++;
        }
        String word = in.pattern.substring(start, in.at);
        String name = "";
        if (in.take(":")) {
            int end = in.pattern.indexOf(')', in.at);
            name = in.pattern.substring(in.at, end < 0 ? in.pattern.length() : end);
            in.at += name.length();
        }
        if (in.peek() != ')') {
            throw in.error("a verb lacks its )");
        }
        Node.Control control = switch (word) {
            case "" -> Node.Control.MARK;
            case "F" -> Node.Control.FAIL;
            case "ACCEPT", "FAIL", "MARK", "COMMIT", "PRUNE", "SKIP", "THEN" -> Node.Control.valueOf(word);
            default -> throw in.error("unknown verb " + word);
        };
        boolean takesNoName =
                control == Node.Control.ACCEPT || control == Node.Control.FAIL || control == Node.Control.COMMIT;
        if (name.isEmpty() ? control == Node.Control.MARK : takesNoName) {
            throw in.error("(*" + control + (takesNoName ? ") takes no name" : ") needs a name"));
        }
        in.at++;
        return new Node.Verb(control, name);
    }
}
