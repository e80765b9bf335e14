package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a {@link FunctionLibrary}: provides {@code #include <NAME>}. An include that only makes functions visible needs no
 * more than {@link Builtin#include}. Several plugins may contribute to one include.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Include.List.class)
public @interface Include {
    /** The file name that scripts write, such as {@code Json.au3}. */
    String name();

    /** The includes that this one brings in. */
    String[] includes() default {};

    /** The path within the bundle of AutoIt source to splice in, once: constants, or whole functions. */
    String source() default "";

    /** Holds repeated includes. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface List {
        Include[] value();
    }
}
