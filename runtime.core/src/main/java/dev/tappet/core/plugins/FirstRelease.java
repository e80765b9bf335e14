package dev.tappet.core.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names that Tappet's first release had. Those win over an installed plugin's. Any name that a bundled plugin has
 * gained since yields to the user's, so that upgrading Tappet displaces nothing. The list is read only on a clash.
 */
public final class FirstRelease {
    /** The rest of each row, by its kind and name. */
    private static final Map<String, String> ROWS = load();

    private FirstRelease() {}

    public static boolean hadCommand(String name) {
        return ROWS.containsKey(key("COMMAND", name));
    }

    static boolean hadPlugin(PluginJar jar) {
        return ROWS.containsKey(key("PLUGIN", jar.name()));
    }

    /** Several plugins add to one include, so an include counts only for those that did so then. */
    static boolean had(Library.Kind kind, String name, PluginJar jar) {
        String rest = ROWS.get(key(kind.name(), name));
        return rest != null && (kind != Library.Kind.INCLUDE || (" " + rest + " ").contains(" " + jar.name() + " "));
    }

    /** The initial value of an option that it had, or {@code null}. */
    static @Nullable String initialValue(String option) {
        return ROWS.get(key(Library.Kind.OPTION.name(), option));
    }

    private static String key(String kind, String name) {
        return Library.key(kind + " " + name);
    }

    private static Map<String, String> load() {
        try (InputStream in = Objects.requireNonNull(FirstRelease.class.getResourceAsStream("first-release.tsv"))) {
            Map<String, String> rows = new HashMap<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                String[] row = line.split("\t", -1);
                if (row.length > 1) {
                    rows.put(key(row[0], row[1]), row.length > 2 ? row[2] : "");
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
