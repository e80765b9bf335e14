package dev.tappet.plugin.stdlib.support;

import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;

/** Reads an optional argument. Unlike built-ins, the standard includes take the keyword Default for "left out". */
public final class Defaults {
    private Defaults() {}

    public static Object or(Object argument, Object fallback) {
        return argument == Keyword.DEFAULT ? fallback : argument;
    }

    public static int intOr(Object argument, int fallback) {
        return argument == Keyword.DEFAULT ? fallback : Values.toInt(argument);
    }

    public static boolean flagOr(Object argument, boolean fallback) {
        return argument == Keyword.DEFAULT ? fallback : Values.toBoolean(argument);
    }

    public static String textOr(Object argument, String fallback) {
        return argument == Keyword.DEFAULT ? fallback : Values.toText(argument);
    }
}
