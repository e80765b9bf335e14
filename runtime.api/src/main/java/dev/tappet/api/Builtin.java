package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method of a {@link FunctionLibrary} callable from scripts.
 *
 * <p>The first parameter may be the {@link ScriptContext}. The others receive the script's arguments, converted as
 * {@link dev.tappet.api.value.Values} describes:
 *
 * <ul>
 *   <li>{@code int}, {@code long}, {@code double}, {@code boolean} and their boxes, {@code String} and {@code Binary};
 *   <li>{@code CharSequence}: text that is not copied while the script is still appending to it;
 *   <li>{@code Object}: any value, unconverted;
 *   <li>{@code Reference}: a {@code ByRef} argument;
 *   <li>{@code Object...} or {@code Reference...}: all remaining arguments.
 * </ul>
 *
 * <p>A parameter is optional if it has a {@link Default}, or is {@code @Nullable} and so receives {@code null} when
 * left out. The keyword {@code Default} is an argument like any other: as an {@code int} it is -1. See
 * {@link FunctionLibrary#defaultMeansOmitted} for the alternative.
 *
 * <p>The result is any script value, or a primitive. {@code @error} and {@code @extended} are 0 unless the method sets
 * them. To end the script, throw {@link ScriptError}.
 *
 * <p>A method {@code f} that takes and returns {@code Object}s can spare hot loops the boxing with a companion, {@code
 * public static long fOfInts(int, ...)}. That is tried first when every argument is an Int32, and its result stands if it
 * fits one.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Builtin {
    /** The name in scripts, where case does not matter. */
    String name();

    /** Further names for the same function. */
    String[] aliases() default {};

    /** Further names that belong to other includes. */
    Alias[] elsewhere() default {};

    /** The help text. Its first sentence stands alone in listings. */
    String doc();

    /** The include that makes the function visible, such as {@code Array.au3}. By default it is always visible. */
    String include() default "";

    /**
     * Whether it has a meaning on Windows alone. Elsewhere {@code check} reports each use, and the method should fail
     * through {@link dev.tappet.api.system.WindowsOnly}.
     */
    boolean windowsOnly() default false;

    /** A name, and the include that makes it visible. */
    @Target({})
    @interface Alias {
        String name();

        String include();
    }
}
