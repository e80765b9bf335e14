package dev.tappet.lang.source;

import dev.tappet.api.ScriptError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Fault;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Stmt;
import org.jspecify.annotations.Nullable;

/** A fault in the source, at a known place, as the error that ends a script. */
public final class SyntaxError extends ScriptError {
    private static final long serialVersionUID = 1L;

    private final transient Position position;

    public SyntaxError(Fault fault) {
        this(fault.position(), fault.message(), fault.hint());
    }

    public SyntaxError(Position position, String message) {
        this(position, message, null);
    }

    public SyntaxError(Position position, String message, @Nullable String hint) {
        super(message, hint);
        this.position = position;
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

    /** A statement that fails in this way if it is reached. */
    public Stmt asStatement() {
        Span span = Span.at(position);
        Fault fault = new Fault(span, getMessage(), hint(), Fault.Effect.FATAL_IF_REACHED, false);
        return new Stmt.Evaluate(span, new Expr.Malformed(span, fault, null));
    }
}
