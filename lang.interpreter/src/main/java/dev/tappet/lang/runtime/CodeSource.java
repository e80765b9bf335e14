package dev.tappet.lang.runtime;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run asks of its compiler. */
public interface CodeSource {
    /**
     * One level of a script's call stack.
     *
     * @param function {@code null} at the top level
     */
    record Call(Position position, @Nullable FunctionDefinition function) {}

    /** A script's function, in the form that skips a line with a fatal error if {@code tolerant}. */
    Code function(UserFunction function, boolean tolerant);

    /** Calls a plugin's function or macro. */
    Object callBuiltIn(FunctionInfo function, Object[] arguments);

    /** Evaluates an expression among the current locals. */
    Object evaluate(String expression);

    /** Runs an assignment or a declaration among the current locals, or else evaluates. It returns the value. */
    Object execute(String line);

    /** The script's part of a Java stack, innermost first. */
    List<Call> calls(StackTraceElement[] stack);
}
