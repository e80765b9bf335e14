package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a {@link FunctionLibrary}: adds a setting to {@code Opt}, which the library reads with
 * {@link ScriptContext#option}. Several plugins may declare one option alike.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Option.List.class)
public @interface Option {
    /** The name that scripts pass to {@code Opt}. */
    String name();

    /** The value at the start of a run. If it is an integer the option holds integers, and otherwise text. */
    String initial();

    /** The help text. */
    String doc();

    /** Where it is not heeded in full. */
    Support[] support() default {};

    /** Holds repeated options. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface List {
        Option[] value();
    }
}
