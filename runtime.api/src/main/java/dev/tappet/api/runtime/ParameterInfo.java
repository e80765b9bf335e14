package dev.tappet.api.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A parameter as a script sees it.
 *
 * @param defaultValue the text of its {@link dev.tappet.api.Default}, if it has one
 */
public record ParameterInfo(
        String name,
        Presence presence,
        boolean byRef,
        @Nullable String defaultValue) {
    /** How many arguments a parameter takes. */
    public enum Presence {
        REQUIRED,
        OPTIONAL,
        /** All that remain, which may be none. */
        REST
    }
}
