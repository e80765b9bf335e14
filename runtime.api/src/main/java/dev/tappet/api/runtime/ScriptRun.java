package dev.tappet.api.runtime;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One run, with its own globals, options and handles, and its own thread, for which each method waits. The run reports
 * fatal errors on its streams itself.
 *
 * <p>Call {@link #runFile}, {@link #runLine} or {@link #evaluate} once, or {@link #submit} any number of times, and
 * then {@link #finish}.
 */
@ProviderType
public interface ScriptRun {
    /** The exit code of a run that was stopped, as after an interrupt signal. */
    int STOPPED = 130;

    /** How a piece of code ended. */
    enum Outcome {
        COMPLETED,
        FAILED,
        /** It ran {@code Exit}. */
        EXITED,
        STOPPED
    }

    /** Runs a script. A relative path starts at the run's working directory, and messages show it as given. */
    Outcome runFile(Path script);

    /** Runs code as a script, for {@code /AutoIt3ExecuteLine}. */
    Outcome runLine(String code);

    /** Runs code, and prints its value if it ends with an expression. */
    Outcome evaluate(String code);

    /**
     * As {@link #evaluate}, in the state that earlier calls left. A function may be defined again. The run can go on
     * whatever the outcome, and a {@link #stop} between two calls is forgotten.
     */
    Outcome submit(String code);

    /** After {@link #runFile} has completed: calls one of the script's functions, with no arguments. */
    default Outcome call(String function) {
        return runLine(function + "()");
    }

    /**
     * Where code last failed, ran {@code Exit} or was stopped, or {@code null} if none has. Only a failure has a message.
     */
    default @Nullable Diagnostic lastEnding() {
        return null;
    }

    /** Runs the exit functions, releases all that the run holds, closes its view, and returns its exit code. */
    int finish();

    /**
     * From any thread: ends the code that is running at its next loop turn, call or wait, and interrupts blocking I/O.
     * Exit functions still run, and a further call ends those too.
     */
    void stop();
}
