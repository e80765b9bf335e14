package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which functions and services a function uses through its {@link ScriptContext}. On a {@link FunctionLibrary} it
 * holds for each of its functions.
 *
 * <pre>
 * &#64;Needs("FileReadToArray")
 * &#64;Builtin(name = "CountLines", doc = "Returns how many lines a file has.")
 * public int countLines(ScriptContext context, String path) {
 *     return context.call("FileReadToArray", path) instanceof ScriptArray lines ? lines.size() : 0;
 * }
 * </pre>
 *
 * <p>Each need becomes a requirement in the plugin's manifest, so {@code tappet build} and {@code tappet plugin install}
 * bring its provider along. Unlike a {@code @Reference}, a need starts its provider at first use, and a missing one fails
 * only the calls that reach it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Needs {
    /** The functions and macros that it calls with {@link ScriptContext#call} and its like. */
    String[] value() default {};

    /** Those that it uses if they are there. A build packs them, but an install does not fetch them. */
    String[] optional() default {};

    /** The services that it gets with {@link ScriptContext#service}. */
    Class<?>[] services() default {};

    /** The services that it gets with {@link ScriptContext#findService}, and can do without. */
    Class<?>[] optionalServices() default {};
}
