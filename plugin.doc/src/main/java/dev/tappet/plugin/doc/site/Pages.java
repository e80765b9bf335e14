package dev.tappet.plugin.doc.site;

import dev.tappet.plugin.doc.model.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file of each topic, and which topic a name means. */
final class Pages {
    private static final int LONGEST_NAME = 100;
    private static final Pattern RESERVED = Pattern.compile("(?i)index|con|prn|aux|nul|(com|lpt)\\d");

    private final IdentityHashMap<Topic, String> files = new IdentityHashMap<>();
    private final Map<String, List<Topic>> byName = new HashMap<>();

    Pages(List<Topic> topics) {
        Set<String> taken = new HashSet<>();
        for (Topic topic : topics) {
            String safe = topic.name().replaceFirst("^@", "macro-").replaceAll("[^\\w-]", "-");
            String stem = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
            String file = stem;
            // Names that differ only in case are one file on Windows.
            for (int number = 2; RESERVED.matcher(file).matches() || !taken.add(key(file)); number++) {
                file = stem + "-" + number;
            }
            files.put(topic, file + ".html");
            // One topic may cover several keywords: "Dim / Global / Local".
            for (String name : topic.name().split("\\s*[,/]\\s*", -1)) {
                byName.computeIfAbsent(key(name), absent -> new ArrayList<>()).add(topic);
            }
        }
    }

    String fileOf(Topic topic) {
        return Objects.requireNonNull(files.get(topic));
    }

    /** The topic of this name, of {@code library} if that has one. */
    @Nullable
    Topic find(String name, String library) {
        List<Topic> namesakes = byName.getOrDefault(key(name), List.of());
        return namesakes.stream()
                .filter(topic -> topic.library().equals(library))
                .findFirst()
                .orElse(namesakes.isEmpty() ? null : namesakes.get(0));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
