package dev.tappet.lang.syntax;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Cuts one physical line into tokens. */
final class Lexer {
    /** AutoIt's limit. Indentation and comments do not count. */
    static final int LONGEST_LINE = 4095;

    private static final int MOST_HEX_DIGITS = 16;

    private final SourceFile file;
    private final int line;
    private final int statementLine;
    private final String text;
    private int start;
    private int next;

    Lexer(SourceFile file, int line, int statementLine) {
        this.file = file;
        this.line = line;
        this.statementLine = statementLine;
        this.text = file.line(line);
    }

    static boolean isSpace(char character) {
        // Byte order marks turn up inside files that were joined, and old editors end a file with Ctrl+Z.
        return character == ' ' || character == '\t' || character == '\uFEFF' || character == '\u001A';
    }

    /** Adds the line's tokens, and tells whether the statement goes on in the next line. */
    boolean scanInto(List<Token> tokens, int longest) {
        skipSpace();
        int indent = next;
        while (!atLineEnd()) {
            start = next;
            Token token = scan();
            if (next - indent > longest) {
                throw new SyntaxError(
                        position(indent),
                        "this line is longer than " + longest + " characters",
                        "end it with \" _\" and go on in the next line");
            }
            int end = next;
            skipSpace();
            if (atLineEnd()) {
                next = end;
                if (token.kind() == TokenKind.WORD && token.text().equals("_")) {
                    return true;
                }
                tokens.add(token);
                return false;
            }
            tokens.add(token);
        }
        return false;
    }

    /** Whether scanning stopped at a comment. */
    boolean hasComment() {
        return text.indexOf(';', next) >= 0;
    }

    /** The token that stands just after the last one scanned. */
    Token end() {
        return new Token(TokenKind.END, "", position(next));
    }

    private Token scan() {
        char first = text.charAt(next++);
        return switch (first) {
            case '"', '\'' -> string(first);
            case '$' -> token(TokenKind.VARIABLE, name("a variable's name must follow $"));
            case '@' -> token(TokenKind.MACRO, "@" + name("a macro's name must follow @"));
            case '.' ->
                isDigit(peek()) ? number() : token(TokenKind.MEMBER, name("a member's name must follow the dot"));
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
        StringBuilder contents = new StringBuilder();
        while (true) {
            int close = text.indexOf(quote, next);
            if (close < 0) {
                throw new SyntaxError(position(start), "this string has no closing " + quote);
            }
            contents.append(text, next, close);
            next = close + 1;
            if (!take(quote)) {
                return token(TokenKind.STRING, contents.toString());
            }
            contents.append(quote);
        }
    }

    private Token number() {
        next = start;
        boolean integer = true;
        if (text.regionMatches(true, next, "0x", 0, 2)) {
            next += 2;
            while (HexFormat.isHexDigit(peek())) {
                next++;
            }
            if (next - start - 2 > MOST_HEX_DIGITS) {
                throw new SyntaxError(position(start), "a hexadecimal number has at most 16 digits");
            }
        } else {
            skipDigits();
            if (take('.')) {
                integer = false;
                skipDigits();
            }
            if (take('e') || take('E')) {
                integer = false;
                next += peek() == '+' || peek() == '-' ? 1 : 0;
                if (!skipDigits()) {
                    throw new SyntaxError(position(start), "this number's exponent has no digits");
                }
            }
        }
        if (Names.isWordCharacter(peek())) {
            throw new SyntaxError(position(start), "a letter cannot follow a number without a space");
        }
        return token(integer ? TokenKind.INTEGER : TokenKind.FLOAT, text.substring(start, next));
    }

    private Token word(char first) {
        if (!Names.isWordCharacter(first)) {
            int point = text.codePointAt(start);
            boolean visible = !Character.isISOControl(point) && !Character.isSpaceChar(point);
            String code = String.format(Locale.ROOT, "U+%04X", point);
            throw new SyntaxError(
                    position(start),
                    "stray character " + (visible ? Character.toString(point) + " (" + code + ")" : code),
                    "“”‘’„".indexOf(point) >= 0 ? "strings take plain quotes: \" or '" : null);
        }
        next = start;
        String word = name("");
        return token(TokenKind.ofWord(Names.key(word)), word);
    }

    private String name(String complaint) {
        int from = next;
        while (Names.isWordCharacter(peek())) {
            next++;
        }
        if (next == from) {
            throw new SyntaxError(position(start), complaint);
        }
        return text.substring(from, next);
    }

    private Token symbol(TokenKind kind) {
        return token(kind, kind.spelling());
    }

    private Token token(TokenKind kind, String tokenText) {
        return new Token(kind, tokenText, position(start));
    }

    private Position position(int index) {
        return new Position(file, line, index + 1, statementLine);
    }

    private boolean skipDigits() {
        int from = next;
        while (isDigit(peek())) {
            next++;
        }
        return next > from;
    }

    private void skipSpace() {
        while (isSpace(peek())) {
            next++;
        }
    }

    private boolean atLineEnd() {
        return next >= text.length() || peek() == ';';
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        next += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return next < text.length() ? text.charAt(next) : '\n';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
