package dev.tappet.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed line of code, with the lines that continue it. {@link Parser#nest} makes blocks of these. */
public final class CodeLine implements SourceLine {
    /** What a line does to the blocks around it. */
    public enum Role {
        /** Nothing. An {@code If} with its statement in the same line is one of these. */
        STATEMENT,
        /** {@code Func}, {@code If}, a loop, {@code Select}, {@code Switch} or {@code With}. */
        OPENS,
        /** {@code ElseIf}, {@code Else} or {@code Case}. */
        DIVIDES,
        /** {@code EndFunc}, {@code Next}, {@code Until} and their like. */
        CLOSES;

        static Role of(TokenKind first) {
            return switch (first) {
                case FUNC, VOLATILE, IF, WHILE, DO, FOR, SELECT, SWITCH, WITH -> OPENS;
                case ELSE_IF, ELSE, CASE -> DIVIDES;
                case END_FUNC, END_IF, WEND, UNTIL, NEXT, END_SELECT, END_SWITCH, END_WITH -> CLOSES;
                default -> STATEMENT;
            };
        }
    }

    private final List<Token> tokens;
    private final TokenKind keyword;
    private final Role role;
    private final List<? extends Node> nodes;
    private final List<Fault> faults;
    private final @Nullable Fault unreadable;

    CodeLine(
            List<Token> tokens, Role role, List<? extends Node> nodes, List<Fault> faults, @Nullable Fault unreadable) {
        TokenKind first = tokens.get(0).kind();
        this.tokens = tokens;
        this.keyword = first == TokenKind.VOLATILE ? TokenKind.FUNC : first;
        this.role = role;
        this.nodes = nodes;
        this.faults = faults;
        this.unreadable = unreadable;
    }

    /** Without comments and continuation marks. The last is an empty {@link TokenKind#END}. */
    public List<Token> tokens() {
        return tokens;
    }

    public Role role() {
        return role;
    }

    /** The kind of the first token, where {@code Volatile} counts as {@code Func}. */
    public TokenKind keyword() {
        return keyword;
    }

    @Override
    public Span span() {
        return tokens.get(0)
                .span()
                .through(tokens.get(Math.max(0, tokens.size() - 2)).span());
    }

    /** Its statements, or what it gives to its block, with no body yet. */
    List<? extends Node> nodes() {
        return nodes;
    }

    /** None if it is {@link #unreadable}, of which they would be echoes. */
    List<Fault> faults() {
        return faults;
    }

    /** The first text in it that is no token. */
    @Nullable
    Fault unreadable() {
        return unreadable;
    }

    boolean isFaulty() {
        return unreadable != null || !faults.isEmpty();
    }

    /** The place of the first token of this kind, or -1. */
    int indexOf(TokenKind kind) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == kind) {
                return i;
            }
        }
        return -1;
    }
}
