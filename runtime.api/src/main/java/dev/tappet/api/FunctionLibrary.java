package dev.tappet.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that a plugin registers: a public class whose {@link Builtin} and {@link Macro} methods scripts can call.
 *
 * <pre>
 * &#64;Component(service = FunctionLibrary.class)
 * public final class Greetings implements FunctionLibrary {
 *     &#64;Builtin(name = "Greet", doc = "Returns a greeting.")
 *     public String greet(&#64;Default("world") String whom) {
 *         return "Hello, " + whom;
 *     }
 * }
 * </pre>
 *
 * <p>One instance serves every script in the container, on many threads. What belongs to one script goes into
 * {@link ScriptContext#state}.
 */
@ConsumerType
public interface FunctionLibrary {
    /**
     * Whether passing the keyword {@code Default} for a parameter with a {@link Default} is like leaving it out. That is
     * the custom of libraries written in AutoIt, but not of its built-ins.
     */
    default boolean defaultMeansOmitted() {
        return false;
    }
}
