package dev.tappet.lang.syntax;

import dev.tappet.api.ScriptError;
import org.jspecify.annotations.Nullable;

/** A fault in the source, at a known place. */
public final class SyntaxError extends ScriptError {
    private static final long serialVersionUID = 1L;

    private final transient Position position;
    private final boolean atEndOfInput;

    public SyntaxError(Position position, String message) {
        this(position, message, null, false);
    }

    public SyntaxError(Position position, String message, @Nullable String hint) {
        this(position, message, hint, false);
    }

    private SyntaxError(Position position, String message, @Nullable String hint, boolean atEndOfInput) {
        super(message, hint);
        this.position = position;
        this.atEndOfInput = atEndOfInput;
    }

    /** Something is still open where the input ends, so more lines could mend it. */
    static SyntaxError unfinished(Position position, String message) {
        return new SyntaxError(position, message, null, true);
    }

    public static SyntaxError notAPlace(Expr argument, FunctionDefinition.Parameter parameter) {
        return new SyntaxError(
                argument.position(),
                "$" + parameter.variable().name() + " is ByRef, so its argument cannot go on after the variable",
                "put the expression in parentheses");
    }

    public static SyntaxError parameterRedeclared(Expr.Variable variable) {
        return new SyntaxError(
                variable.position(), "$" + variable.name() + " is a parameter, so it cannot be declared again");
    }

    public static SyntaxError returnOutsideFunction(Position position) {
        return new SyntaxError(position, "Return is not inside a function", "to end the script, use Exit");
    }

    public static SyntaxError continueOutsideCase(Position position) {
        return new SyntaxError(position, "ContinueCase is not inside a Select or a Switch");
    }

    public static SyntaxError tooManyLevels(Stmt.LoopJump jump, int loops) {
        String keyword = jump.exits() ? "ExitLoop" : "ContinueLoop";
        return new SyntaxError(jump.position(), keyword + " names more loops than the " + loops + " around it");
    }

    public Position position() {
        return position;
    }

    public boolean isAtEndOfInput() {
        return atEndOfInput;
    }
}
