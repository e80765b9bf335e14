package dev.tappet.cli.authoring;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a library says of itself in {@code tappet.ini}. The file, and each entry of it, can be left out. */
public final class PackManifest {
    public static final String NAME = "tappet.ini";

    private static final List<String> KEYS =
            List.of("name", "version", "description", "license", "homepage", "exclude", "include", "format");

    private final Map<String, String> values = new HashMap<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    private PackManifest() {}

    public static PackManifest in(Path folder) {
        PackManifest manifest = new PackManifest();
        Path file = folder.resolve(NAME);
        try {
            List<String> lines = Files.isRegularFile(file)
                    ? TextEncoding.read(Files.readAllBytes(file)).lines().toList()
                    : List.of();
            String section = "plugin";
            for (int i = 0; i < lines.size(); i++) {
                try {
                    section = manifest.read(section, lines.get(i).strip());
                } catch (CommandException e) {
                    throw new CommandException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
                }
            }
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
        return manifest;
    }

    /** An entry of {@code [plugin]}, or empty. */
    public String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** Overrides an entry, unless {@code value} is empty. */
    public PackManifest with(String key, String value) {
        if (!value.isEmpty()) {
            values.put(key, value);
        }
        return this;
    }

    /** Gives an entry a value if it has none. */
    public PackManifest otherwise(String key, String value) {
        return get(key).isEmpty() ? with(key, value) : this;
    }

    List<Dependency> dependencies() {
        return dependencies;
    }

    /** Whether a path is in the list {@code exclude} or {@code include}. A folder stands for all that is in it. */
    boolean lists(String key, String path) {
        return Stream.of(get(key).split("[,|]", -1))
                .map(pattern -> pattern.strip().replace('\\', '/').replaceAll("^\\./|/+$", ""))
                .filter(pattern -> !pattern.isEmpty())
                .anyMatch(pattern -> path.matches("(?i)" + (pattern.contains("/") ? "" : "(.*/)?")
                        + Pattern.quote(pattern.replaceFirst("^/", ""))
                                .replace("*", "\\E[^/]*\\Q")
                                .replace("?", "\\E[^/]\\Q")
                        + "(/.*)?"));
    }

    /** Returns the section that the next line is in. */
    private String read(String section, String line) {
        if (line.isEmpty() || line.startsWith(";") || line.startsWith("#")) {
            return section;
        } else if (line.matches("(?i)\\[\\s*(plugin|dependencies)\\s*].*")) {
            return line.toLowerCase(Locale.ROOT).replaceAll("^\\[\\s*|\\s*].*", "");
        } else if (line.startsWith("[")) {
            throw new CommandException("the sections are [plugin] and [dependencies]");
        }
        String[] parts = line.split("=", 2);
        String key = parts[0].strip();
        String value = parts.length < 2 ? "" : parts[1].strip().replaceFirst("^\"(.*)\"$", "$1");
        if (section.equals("dependencies")) {
            Names.requireValid(key);
            dependencies.add(Dependency.onPlugin(key, Versions.range(value.equals("*") ? "" : value)));
            return section;
        }
        String known = key.toLowerCase(Locale.ROOT).replace("licence", "license");
        if (!KEYS.contains(known)) {
            throw new CommandException("there is no entry " + key + Names.guess(key, KEYS));
        } else if (known.equals("format") && !value.equals("1")) {
            throw new CommandException("it is in format " + value + ", and this Tappet reads format 1");
        }
        values.merge(known, value, (earlier, later) -> known.endsWith("clude") ? earlier + "," + later : later);
        return section;
    }
}
