package dev.tappet.lang.compile;

import dev.tappet.lang.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** What is known of a value before the script runs. */
enum NumberKind {
    /** An Int32 or an Int64. Its bits are its value either way, and only its tag waits for run time. */
    WHOLE,
    DOUBLE,
    /** It may be no number at all. */
    UNKNOWN;

    static NumberKind of(Object constant) {
        return constant instanceof Double ? DOUBLE : constant instanceof Number ? WHOLE : UNKNOWN;
    }

    /** The kind of {@code this operator right}. The left operand decides whether the result is a number. */
    NumberKind apply(@Nullable Operator operator, NumberKind right) {
        if (this == UNKNOWN || operator == null || !operator.isArithmetic() || operator == Operator.POWER) {
            return UNKNOWN;
        }
        return this == DOUBLE || operator == Operator.DIVIDE ? DOUBLE : right;
    }

    /** Whether two whole numbers give one. */
    static boolean keepsWhole(Operator operator) {
        return WHOLE.apply(operator, WHOLE) == WHOLE;
    }

    /** For a value that is of this kind or of the other. */
    NumberKind or(NumberKind other) {
        return this == other ? this : UNKNOWN;
    }
}
