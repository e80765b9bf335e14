package dev.tappet.api.tool;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The inside of a run. Except for {@link #post}, it may be used only while the run is calling its {@link Tracer}. */
@ProviderType
public interface TracedRun {
    /** One level of the call stack. It lasts until the script goes on. */
    interface Call {
        /** Empty at the top level. */
        String function();

        ScriptLine line();

        /** The variables that this call has declared so far, by their names without {@code $}. */
        Map<String, Reference> locals();

        /**
         * The value of an expression among this call's variables. No line of it is traced, and {@code @error} stays.
         *
         * @throws dev.tappet.api.ScriptError if it is malformed or fails
         */
        Object evaluate(String expression);

        /** As {@link #evaluate}, but as if it were a line of the script, so that it may assign or declare. */
        Object execute(String line);
    }

    /** Innermost first. */
    List<Call> stack();

    /** How many of the script's functions are running. */
    int depth();

    /** How many event handlers, such as Adlib functions, are running. */
    int handlers();

    Map<String, Reference> globals();

    /** Every line that the tracer can be told of. */
    List<ScriptLine> lines();

    ScriptContext context();

    /** From any thread: runs a task on the script's thread when it next loops or waits, unless it is amid sending input. */
    void post(Runnable task);

    /** Runs a task while the keys and buttons that the script holds are let go. See {@link dev.tappet.api.RunState#pause}. */
    void whilePaused(Runnable task);
}
