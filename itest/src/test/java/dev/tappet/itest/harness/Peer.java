package dev.tappet.itest.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The editor's end of a protocol on standard input and output. It knows only the framing, so tests see what is really sent. */
public final class Peer {
    private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n(?:.+\r\n)*\r\n");

    private final Running process;
    private final List<JsonObject> unread = new ArrayList<>();
    private int position;

    public Peer(Running process) {
        this.process = process;
    }

    /** JSON from a text with single quotes, in which each {@code %s} stands for a value. */
    public static String json(String template, Object... values) {
        return template.replace('\'', '"')
                .formatted(Stream.of(values)
                        .map(value -> new Gson().toJson(value instanceof Path path ? path.toString() : value))
                        .toArray());
    }

    /** The value at a path such as {@code body.scopes.0.name}, or {@code null}. */
    public static JsonElement at(JsonElement root, String path) {
        JsonElement value = root;
        for (String step : path.split("\\.")) {
            if (value == null || value.isJsonNull()) {
                return null;
            }
            value = value.isJsonArray()
                    ? value.getAsJsonArray().get(Integer.parseInt(step))
                    : value.getAsJsonObject().get(step);
        }
        return value;
    }

    /** The values at some paths, as text with spaces between them. Those that are missing are left out. */
    public static String text(JsonElement root, String... paths) {
        return Stream.of(paths)
                .map(path -> at(root, path))
                .filter(Objects::nonNull)
                .map(value -> value.isJsonPrimitive() ? value.getAsString() : value.toString())
                .collect(Collectors.joining(" "));
    }

    /** The {@link #text} of each element of an array. */
    public static List<String> texts(JsonElement array, String... paths) {
        return array.getAsJsonArray().asList().stream()
                .map(element -> text(element, paths))
                .toList();
    }

    public Running process() {
        return process;
    }

    public void send(String json) {
        process.type("Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json);
    }

    /** Waits for the first message of a kind that has not been taken yet. */
    public JsonObject take(Predicate<JsonObject> wanted) {
        Await.until(() -> !process.isAlive() || arrived().stream().anyMatch(wanted), () -> "a message from " + process);
        JsonObject found = arrived().stream().filter(wanted).findFirst().orElseThrow(() -> new AssertionError(process));
        unread.remove(found);
        return found;
    }

    /** The messages that have come and have not been taken. */
    public List<JsonObject> arrived() {
        byte[] bytes = process.outBytes(position);
        Matcher header = HEADER.matcher(new String(bytes, ISO_8859_1));
        int next = 0;
        while (header.region(next, bytes.length).lookingAt()
                && header.end() + Integer.parseInt(header.group(1)) <= bytes.length) {
            next = header.end() + Integer.parseInt(header.group(1));
            unread.add(JsonParser.parseString(new String(bytes, header.end(), next - header.end(), UTF_8))
                    .getAsJsonObject());
        }
        position += next;
        return unread;
    }
}
