package dev.tappet.lang.syntax;

/**
 * A token.
 *
 * @param text a string's contents; a variable's or a member's name without its sigil; the message of a
 *     {@link TokenKind#FAULT} or {@link TokenKind#INVALID}; otherwise as written
 */
public record Token(TokenKind kind, String text, Span span) {
    public Position position() {
        return span.position();
    }

    /** For messages, as in "found ...". */
    String describe() {
        return switch (kind) {
            case END, STRING -> kind.spelling();
            case VARIABLE, MEMBER -> source();
            default -> '"' + text + '"';
        };
    }

    /** As it could be written. {@link Span#text} gives it as it was. */
    public String source() {
        return switch (kind) {
            case STRING -> '"' + text.replace("\"", "\"\"") + '"';
            case VARIABLE -> "$" + text;
            case MEMBER -> "." + text;
            default -> text;
        };
    }
}
