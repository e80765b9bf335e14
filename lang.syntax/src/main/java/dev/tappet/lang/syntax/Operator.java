package dev.tappet.lang.syntax;

import org.jspecify.annotations.Nullable;

/** The binary operators. All group from the left, and a higher level binds tighter. */
public enum Operator {
    AND(1),
    OR(1),
    EQUAL(2),
    IDENTICAL(2),
    NOT_EQUAL(2),
    LESS(2),
    LESS_EQUAL(2),
    GREATER(2),
    GREATER_EQUAL(2),
    CONCAT(3),
    ADD(4),
    SUBTRACT(4),
    MULTIPLY(5),
    DIVIDE(5),
    POWER(6);

    private final int level;

    Operator(int level) {
        this.level = level;
    }

    static @Nullable Operator of(TokenKind kind) {
        return switch (kind) {
            case AND -> AND;
            case OR -> OR;
            case EQUAL -> EQUAL;
            case DOUBLE_EQUAL -> IDENTICAL;
            case NOT_EQUAL -> NOT_EQUAL;
            case LESS -> LESS;
            case LESS_EQUAL -> LESS_EQUAL;
            case GREATER -> GREATER;
            case GREATER_EQUAL -> GREATER_EQUAL;
            case AMPERSAND -> CONCAT;
            case PLUS -> ADD;
            case MINUS -> SUBTRACT;
            case STAR -> MULTIPLY;
            case SLASH -> DIVIDE;
            case CARET -> POWER;
            default -> null;
        };
    }

    /** The operator within {@code +=} and its like. */
    static @Nullable Operator ofAssignment(TokenKind kind) {
        return switch (kind) {
            case PLUS_EQUAL -> ADD;
            case MINUS_EQUAL -> SUBTRACT;
            case STAR_EQUAL -> MULTIPLY;
            case SLASH_EQUAL -> DIVIDE;
            case AMPERSAND_EQUAL -> CONCAT;
            default -> null;
        };
    }

    int level() {
        return level;
    }

    public boolean isLogical() {
        return level == AND.level;
    }

    public boolean isComparison() {
        return level == EQUAL.level;
    }

    public boolean isArithmetic() {
        return level >= ADD.level;
    }
}
