package dev.tappet.lang.format;

import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides what stands between two tokens of a line. */
final class Spacing {
    /** The offsets of the signs that belong to the operand after them. */
    private final Set<Integer> prefixes = new HashSet<>();

    void study(CodeLine line) {
        TokenKind before = TokenKind.END;
        for (Token token : line.tokens()) {
            TokenKind kind = token.kind();
            if ((kind == TokenKind.MINUS || kind == TokenKind.PLUS || kind == TokenKind.STAR) && !endsValue(before)) {
                prefixes.add(token.span().start());
            }
            before = kind;
        }
    }

    String join(List<Token> tokens) {
        StringBuilder line = new StringBuilder(tokens.get(0).span().text());
        for (int i = 1; i < tokens.size(); i++) {
            line.append(between(tokens.get(i - 1), tokens.get(i)))
                    .append(tokens.get(i).span().text());
        }
        return line.toString();
    }

    private String between(Token left, Token right) {
        String written = left.span()
                .file()
                .text()
                .substring(left.span().end(), right.span().start());
        boolean clings = left.kind() == TokenKind.OPEN_PAREN
                || left.kind() == TokenKind.OPEN_BRACKET
                || prefixes.contains(left.span().start());
        return switch (right.kind()) {
            // People line their comments up.
            case COMMENT -> written.isEmpty() ? " " : written;
            case CONTINUATION -> " ";
            case COMMA, CLOSE_PAREN, CLOSE_BRACKET -> "";
            case OPEN_PAREN, OPEN_BRACKET -> clings || endsValue(left.kind()) ? "" : " ";
            case MEMBER -> endsValue(left.kind()) ? written : clings ? "" : " ";
            default -> clings ? "" : " ";
        };
    }

    private static boolean endsValue(TokenKind kind) {
        return switch (kind) {
            case INTEGER, FLOAT, STRING, VARIABLE, MACRO, WORD, MEMBER, CLOSE_PAREN, CLOSE_BRACKET -> true;
            case TRUE, FALSE, DEFAULT, NULL -> true;
            default -> false;
        };
    }
}
