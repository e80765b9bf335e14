package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a parameter of a {@link Builtin} optional, and gives the value it has when the script leaves it out. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Default {
    /**
     * For a text parameter, the text itself. For any other, a number, {@code True}, {@code False}, {@code Default} or
     * {@code Null}; whatever is none of these is text.
     */
    String value();
}
