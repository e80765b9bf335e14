package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.text.Spelling;
import java.util.List;
import java.util.Locale;

/** The names of plugins. */
public final class Names {
    private static final List<String> PREFIXES = List.of("dev.tappet.plugin.", "dev.tappet.");
    private static final int LONGEST = 200;

    private Names() {}

    /** What users call the plugin with this symbolic name. */
    public static String shortName(String symbolicName) {
        for (String prefix : PREFIXES) {
            if (symbolicName.regionMatches(true, 0, prefix, 0, prefix.length())) {
                return symbolicName.substring(prefix.length());
            }
        }
        return symbolicName;
    }

    /** The same for every way of writing one plugin's name. */
    public static String key(String name) {
        return shortName(name).toLowerCase(Locale.ROOT);
    }

    /** Whether this is a part of the container, which users cannot replace, stop or remove. */
    public static boolean isRuntime(String name) {
        return key(name).startsWith("runtime.");
    }

    /** Whether this is a symbolic name by OSGi's grammar, which can never be a path. */
    public static boolean isValid(String name) {
        return name.length() <= LONGEST && name.matches("\\w[\\w-]*(\\.[\\w-]+)*");
    }

    public static void requireValid(String name) {
        if (!isValid(name)) {
            throw new CommandException('"' + name + "\" is not a valid name: use letters, digits, _ and -, with single"
                    + " dots between parts");
        }
    }

    /** The end of a message about an unknown name: a guess, or nothing. */
    public static String guess(String name, Iterable<String> known) {
        String nearest = Spelling.nearest(name, known);
        return nearest == null ? "" : " (did you mean " + nearest + "?)";
    }
}
