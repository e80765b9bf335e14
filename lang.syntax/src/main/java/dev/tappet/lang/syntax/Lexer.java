package dev.tappet.lang.syntax;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cuts the physical lines of a file into tokens. Text that is no token becomes an {@link TokenKind#INVALID} one. */
final class Lexer {
    private static final int MOST_HEX_DIGITS = 16;
    private static final String TOO_LONG = "this line is longer than ";
    private static final String CURLY_QUOTES = "“”‘’„";

    private final SourceFile file;
    private final String text;
    private final List<Token> asides;
    private final int longestLine;
    private int statementLine;
    private int lineEnd;
    private int start;
    private int next;
    private int afterLast;

    /** Comments and continuation marks go to {@code asides}. */
    Lexer(SourceFile file, List<Token> asides, int longestLine) {
        this.file = file;
        this.text = file.text();
        this.asides = asides;
        this.longestLine = longestLine;
    }

    /** The next step for someone who wrote this {@link TokenKind#INVALID} token. */
    static @Nullable String hintFor(Token invalid) {
        String message = invalid.text();
        if (message.startsWith(TOO_LONG)) {
            return "end it with \" _\" and go on in the next line";
        }
        return message.chars().anyMatch(unit -> CURLY_QUOTES.indexOf(unit) >= 0)
                ? "strings take plain quotes: \" or '"
                : null;
    }

    /** Moves to a line and past its indentation, and returns that offset. */
    int startLine(int line) {
        next = file.lineStart(line);
        lineEnd = file.lineEnd(line);
        skipSpace();
        return next;
    }

    boolean atDirective() {
        return peek() == '#';
    }

    /** Adds this line's tokens, and tells whether the statement, which starts on {@code firstLine}, goes on in the next. */
    boolean scanLine(int firstLine, List<Token> tokens) {
        int indent = next;
        int before = tokens.size();
        boolean continued = false;
        statementLine = firstLine;
        afterLast = next;
        while (!atLineEnd()) {
            start = next;
            Token token = scan();
            if (next - indent > longestLine) {
                tokens.subList(before, tokens.size()).clear();
                start = indent;
                next = lineEnd;
                token = invalid(TOO_LONG + longestLine + " characters");
            }
            afterLast = next;
            skipSpace();
            continued = atLineEnd()
                    && token.kind() == TokenKind.WORD
                    && token.text().equals("_");
            if (continued) {
                asides.add(new Token(TokenKind.CONTINUATION, "_", token.span()));
            } else {
                tokens.add(token);
            }
        }
        if (next < lineEnd) {
            start = next;
            next = lineEnd;
            asides.add(token(TokenKind.COMMENT, text.substring(start, next)));
        }
        return continued;
    }

    /** The token that stands just after the last one scanned. */
    Token end() {
        return new Token(TokenKind.END, "", new Span(file, afterLast, afterLast, afterLast, statementLine));
    }

    private Token scan() {
        char first = text.charAt(next++);
        return switch (first) {
            case '"', '\'' -> string(first);
            case '$' -> name(TokenKind.VARIABLE, next, "a variable's name must follow $");
            case '@' -> name(TokenKind.MACRO, start, "a macro's name must follow @");
            case '.' ->
                isDigit(peek()) ? number() : name(TokenKind.MEMBER, next, "a member's name must follow the dot");
            case '(' -> symbol(TokenKind.OPEN_PAREN);
            case ')' -> symbol(TokenKind.CLOSE_PAREN);
            case '[' -> symbol(TokenKind.OPEN_BRACKET);
            case ']' -> symbol(TokenKind.CLOSE_BRACKET);
            case ',' -> symbol(TokenKind.COMMA);
            case '?' -> symbol(TokenKind.QUESTION);
            case ':' -> symbol(TokenKind.COLON);
            case '^' -> symbol(TokenKind.CARET);
            case '+' -> symbol(take('=') ? TokenKind.PLUS_EQUAL : TokenKind.PLUS);
            case '-' -> symbol(take('=') ? TokenKind.MINUS_EQUAL : TokenKind.MINUS);
            case '*' -> symbol(take('=') ? TokenKind.STAR_EQUAL : TokenKind.STAR);
            case '/' -> symbol(take('=') ? TokenKind.SLASH_EQUAL : TokenKind.SLASH);
            case '&' -> symbol(take('=') ? TokenKind.AMPERSAND_EQUAL : TokenKind.AMPERSAND);
            case '=' -> symbol(take('=') ? TokenKind.DOUBLE_EQUAL : TokenKind.EQUAL);
            case '>' -> symbol(take('=') ? TokenKind.GREATER_EQUAL : TokenKind.GREATER);
            case '<' -> symbol(take('=') ? TokenKind.LESS_EQUAL : take('>') ? TokenKind.NOT_EQUAL : TokenKind.LESS);
            default -> isDigit(first) ? number() : word(first);
        };
    }

    private Token string(char quote) {
        boolean hasQuotes = false;
        while (next < lineEnd) {
            if (text.charAt(next++) == quote) {
                if (!take(quote)) {
                    String contents = text.substring(start + 1, next - 1);
                    return token(
                            TokenKind.STRING, hasQuotes ? contents.replace("" + quote + quote, "" + quote) : contents);
                }
                hasQuotes = true;
            }
        }
        return invalid("this string has no closing " + quote);
    }

    private Token number() {
        next = start;
        boolean integer = true;
        String complaint = null;
        if (take('0') && (take('x') || take('X'))) {
            while (HexFormat.isHexDigit(peek())) {
                next++;
            }
            complaint = next - start - 2 > MOST_HEX_DIGITS ? "a hexadecimal number has at most 16 digits" : null;
        } else {
            skipDigits();
            if (take('.')) {
                integer = false;
                skipDigits();
            }
            if (take('e') || take('E')) {
                integer = false;
                next += peek() == '+' || peek() == '-' ? 1 : 0;
                complaint = skipDigits() ? null : "this number's exponent has no digits";
            }
        }
        if (skipWord() && complaint == null) {
            complaint = "a letter cannot follow a number without a space";
        }
        return complaint == null
                ? token(integer ? TokenKind.INTEGER : TokenKind.FLOAT, text.substring(start, next))
                : invalid(complaint);
    }

    private Token word(char first) {
        if (!Names.isWordCharacter(first)) {
            int point = text.codePointAt(start);
            next = start + Character.charCount(point);
            boolean visible = !Character.isISOControl(point) && !Character.isSpaceChar(point);
            String code = String.format(Locale.ROOT, "U+%04X", point);
            return invalid("stray character " + (visible ? Character.toString(point) + " (" + code + ")" : code));
        }
        skipWord();
        String word = text.substring(start, next);
        return token(TokenKind.ofWord(Names.key(word)), word);
    }

    /** A name after a sigil, whose text starts at {@code from}. */
    private Token name(TokenKind kind, int from, String complaint) {
        return skipWord() ? token(kind, text.substring(from, next)) : invalid(complaint);
    }

    private Token symbol(TokenKind kind) {
        return token(kind, kind.spelling());
    }

    private Token invalid(String message) {
        return token(TokenKind.INVALID, message);
    }

    private Token token(TokenKind kind, String tokenText) {
        return new Token(kind, tokenText, new Span(file, start, next, start, statementLine));
    }

    private boolean skipWord() {
        int from = next;
        while (next < lineEnd && Names.isWordCharacter(text.charAt(next))) {
            next++;
        }
        return next > from;
    }

    private boolean skipDigits() {
        int from = next;
        while (isDigit(peek())) {
            next++;
        }
        return next > from;
    }

    private void skipSpace() {
        while (next < lineEnd && isSpace(text.charAt(next))) {
            next++;
        }
    }

    private boolean atLineEnd() {
        return next >= lineEnd || text.charAt(next) == ';';
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        next += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return next < lineEnd ? text.charAt(next) : '\n';
    }

    private static boolean isSpace(char character) {
        // Byte order marks turn up inside files that were joined, and old editors end a file with Ctrl+Z.
        return character == ' ' || character == '\t' || character == '\uFEFF' || character == '\u001A';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
