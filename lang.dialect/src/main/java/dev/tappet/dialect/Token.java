package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A token.
 *
 * @param text as it is written, with its sigil or its quotes
 * @param fault a fatal error to raise if a run reaches it
 */
public record Token(
        Kind kind,
        String text,
        Place place,
        boolean spaced,
        @Nullable String fault) implements Term {
    private static final Set<String> VALUE_KEYWORDS = Set.of("TRUE", "FALSE", "DEFAULT", "NULL");
    private static final Set<String> OTHER_KEYWORDS = Set.of("""
            AND BYREF CASE CONST CONTINUECASE CONTINUELOOP DIM DO ELSE ELSEIF ENDFUNC ENDIF ENDSELECT ENDSWITCH ENDWITH \
            ENUM EXIT EXITLOOP FOR FUNC GLOBAL IF IN LOCAL NEXT NOT OR REDIM RETURN SELECT STATIC STEP SWITCH THEN TO \
            UNTIL VOLATILE WEND WHILE WITH""".split(" "));

    /** The kinds of token. */
    public enum Kind {
        WORD,
        VARIABLE,
        MACRO,
        NUMBER,
        STRING,
        SYMBOL,
        /** A dot with its name. The scanner gives the two apart, since dialects differ on what a dot means. */
        MEMBER,
        /** A whole line that starts with {@code #}. */
        DIRECTIVE,
        /** A value that is plain AutoIt already, and whose name is not to be looked up. */
        VERBATIM
    }

    public Token(Kind kind, String text, Place place, boolean spaced) {
        this(kind, text, place, spaced, null);
    }

    /** A string literal that holds {@code contents}. */
    public static Token string(String contents, Place place) {
        return new Token(Kind.STRING, '"' + contents.replace("\"", "\"\"") + '"', place, true);
    }

    /** The form in which names are compared. */
    public static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    public String key() {
        return key(text);
    }

    /** The text without a variable's {@code $}, a macro's {@code @} or a member's dot. */
    public String name() {
        return kind == Kind.VARIABLE || kind == Kind.MACRO || kind == Kind.MEMBER ? text.substring(1) : text;
    }

    /** What a string literal holds. */
    public String contents() {
        String quote = text.substring(0, 1);
        return text.substring(1, text.length() - 1).replace(quote + quote, quote);
    }

    public boolean isKeyword() {
        return kind == Kind.WORD && (OTHER_KEYWORDS.contains(key()) || VALUE_KEYWORDS.contains(key()));
    }

    /** Another token in its place. */
    public Token become(Kind newKind, String newText) {
        return new Token(newKind, newText, place, spaced);
    }

    /** This token, as code that is an error if it is reached. */
    public Token failing(String message) {
        return new Token(Kind.VERBATIM, text, place, spaced, message);
    }

    @Override
    public Token withSpace(boolean space) {
        return new Token(kind, text, place, space, fault);
    }

    @Override
    public boolean is(String word) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(word);
    }

    @Override
    public boolean is(Kind other) {
        return kind == other;
    }

    @Override
    public boolean endsValue() {
        return kind != Kind.SYMBOL && !(kind == Kind.WORD && OTHER_KEYWORDS.contains(key()));
    }
}
