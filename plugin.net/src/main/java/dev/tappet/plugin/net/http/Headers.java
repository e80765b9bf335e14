package dev.tappet.plugin.net.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A response's headers, in the server's order. */
record Headers(List<Map.Entry<String, String>> lines) {
    private static final Pattern WORD_START = Pattern.compile("\\b[a-z]");

    List<String> all(String name) {
        return lines.stream()
                .filter(line -> line.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    Optional<String> first(String name) {
        return all(name).stream().findFirst();
    }

    /** Scripts search this for {@code Set-Cookie}, whereas many servers write names in lower case. */
    String text() {
        return lines.stream()
                .map(line -> WORD_START
                                .matcher(line.getKey())
                                .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT))
                        + ": " + line.getValue() + "\r\n")
                .collect(Collectors.joining("", "", "\r\n"));
    }
}
