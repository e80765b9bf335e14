package dev.tappet.plugin.windows;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A description in brackets, such as {@code [CLASS:Edit; INSTANCE:2]}. Names are in upper case. */
record Description(Map<String, String> properties) {
    private static final Pattern PROPERTY = Pattern.compile("(?s)\\s*([A-Za-z]+)\\s*(?::(.*))?");

    /** Empty for plain text, which includes a title like "[1 of 2]" that only looks like a description. */
    static Optional<Description> parse(String text, Set<String> known) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return Optional.empty();
        }
        Map<String, String> properties = new LinkedHashMap<>();
        for (String part : split(text.substring(1, text.length() - 1))) {
            Matcher property = PROPERTY.matcher(part);
            String name = property.matches() ? property.group(1).toUpperCase(Locale.ROOT) : "";
            if (known.contains(name)) {
                properties.put(name, Objects.requireNonNullElse(property.group(2), ""));
            } else if (!part.isBlank()) {
                if (properties.isEmpty() && (name.isEmpty() || property.group(2) == null)) {
                    return Optional.empty();
                }
                throw new BadSelectorException(
                        BadSelectorException.UNKNOWN_PROPERTY,
                        text + " has the unknown property \"" + part.strip() + "\"");
            }
        }
        return properties.isEmpty() ? Optional.empty() : Optional.of(new Description(properties));
    }

    /** Of the things that pass every property's test, the one that INSTANCE picks, or else all. */
    <T> Stream<T> select(Stream<T> candidates, BiFunction<String, String, Predicate<T>> tests) {
        Stream<T> matches = candidates;
        for (Map.Entry<String, String> property : properties.entrySet()) {
            if (!property.getKey().equals("INSTANCE")) {
                matches = matches.filter(unlessVanished(tests.apply(property.getKey(), property.getValue())));
            }
        }
        String instance = properties.get("INSTANCE");
        return instance == null
                ? matches
                : matches.skip(Math.max(1, Values.toInt(instance.strip())) - 1L).limit(1);
    }

    static <T> Predicate<T> unlessVanished(Predicate<T> test) {
        return candidate -> {
            try {
                return test.test(candidate);
            } catch (VanishedException e) {
                return false;
            }
        };
    }

    /** Whether X, Y, W or H has a value. */
    static boolean measures(Area area, String name, String value) {
        int actual = switch (name) {
            case "X" -> area.x();
            case "Y" -> area.y();
            case "W" -> area.width();
            default -> area.height();
        };
        return actual == Values.toInt(value.strip());
    }

    /** A doubled semicolon is text. */
    private static List<String> split(String text) {
        return Stream.of(text.replace(";;", "\0").split(";", -1))
                .map(part -> part.replace('\0', ';'))
                .toList();
    }
}
