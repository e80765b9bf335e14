package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method of a {@link FunctionLibrary} the value of a macro. It takes no parameter but, optionally, the
 * {@link ScriptContext}, and is called each time the macro is read.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Macro {
    /** The name without its {@code @}. */
    String name();

    /** Further names for the same macro. */
    String[] aliases() default {};

    /** The help text. */
    String doc();
}
