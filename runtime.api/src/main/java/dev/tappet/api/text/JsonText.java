package dev.tappet.api.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes maps, lists, text, numbers and booleans as indented JSON, for a command's {@code --json}. */
public final class JsonText {
    private JsonText() {}

    public static String of(Object value) {
        return write(value, "\n");
    }

    private static String write(Object value, String line) {
        String inner = line + "  ";
        if (value instanceof Map<?, ?> map) {
            return join(
                    "{",
                    map.entrySet().stream().map(entry -> of(entry.getKey()) + ": " + write(entry.getValue(), inner)),
                    line,
                    "}");
        }
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "[]" : join("[", list.stream().map(element -> write(element, inner)), line, "]");
        }
        return value instanceof String text
                ? text.codePoints().mapToObj(JsonText::escaped).collect(Collectors.joining("", "\"", "\""))
                : value.toString();
    }

    private static String join(String open, Stream<String> members, String line, String close) {
        return members.collect(Collectors.joining("," + line + "  ", open + line + "  ", line + close));
    }

    private static String escaped(int c) {
        return switch (c) {
            case '"', '\\' -> "\\" + (char) c;
            case '\n' -> "\\n";
            default -> c < ' ' ? "\\u%04x".formatted(c) : Character.toString(c);
        };
    }
}
