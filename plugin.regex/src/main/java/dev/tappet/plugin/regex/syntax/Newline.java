package dev.tappet.plugin.regex.syntax;

/** What ends a line for dot, {@code ^} and {@code $}. */
public enum Newline {
    CR("\r"),
    LF("\n"),
    CRLF(""),
    ANYCRLF("\r\n"),
    ANY("\r\n\u000B\f\u0085\u2028\u2029");

    private final String singles;

    Newline(String singles) {
        this.singles = singles;
    }

    /** The characters that end a line by themselves. */
    String singles() {
        return singles;
    }

    /** Whether CR followed by LF is one line end. */
    public boolean includesCrLf() {
        return this != CR && this != LF;
    }

    /** The length of the line end at {@code index}, or 0 if none is there. */
    public int lengthAt(String text, int index) {
        if (index >= text.length()) {
            return 0;
        } else if (text.charAt(index) == '\r' && includesCrLf() && text.startsWith("\n", index + 1)) {
            return 2;
        }
        return isSingle(text.charAt(index)) ? 1 : 0;
    }

    /** Whether a line end comes just before {@code index}. */
    public boolean precedes(String text, int index) {
        return this == CRLF ? text.startsWith("\r\n", index - 2) : index > 0 && isSingle(text.charAt(index - 1));
    }

    private boolean isSingle(char unit) {
        return (unit <= '\r' || unit >= 0x85) && singles.indexOf(unit) >= 0;
    }
}
