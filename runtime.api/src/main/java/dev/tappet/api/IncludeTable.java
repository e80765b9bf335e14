package dev.tappet.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a {@link FunctionLibrary}: provides many includes of constants as data. A script then pays only for the constants
 * it names. Both files are tab-separated UTF-8 within the bundle, and may open with lines that start with {@code #}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface IncludeTable {
    /** A row for each include: its name, then the names of the includes it brings in, separated by spaces. */
    String includes();

    /**
     * A row for each constant, in ASCII order of the upper-cased name: name, include, type ({@code Int32},
     * {@code Int64}, {@code Double}, {@code Ptr} or {@code String}) and value.
     */
    String constants();
}
