package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method of a {@link FunctionLibrary} the factory of a class for {@code ObjCreate}. It takes no parameter
 * but, optionally, the {@link ScriptContext}, and returns a new {@link dev.tappet.api.value.ScriptObject}. A run stays
 * on this version of the plugin for as long as it can reach that object.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ObjectClass {
    /** The name with at least one dot, such as {@code Scripting.Dictionary}. {@code name.1} also answers to {@code name}. */
    String name();

    /** Further names for the same class, such as those with a version. */
    String[] aliases() default {};

    /** The help text, which should list the members. */
    String doc();
}
