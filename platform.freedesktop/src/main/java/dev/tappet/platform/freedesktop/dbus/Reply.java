package dev.tappet.platform.freedesktop.dbus;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a call returned, or a part of that. The other program decides its shape, so what is missing or of another type
 * reads as zero or empty.
 *
 * @param error the name of the error, or the empty text
 */
public record Reply(String error, List<?> values) {
    public boolean failed() {
        return !error.isEmpty();
    }

    public boolean isTrue() {
        return number(0) != 0;
    }

    public int number(int index) {
        return index < values.size() && values.get(index) instanceof Number number ? number.intValue() : 0;
    }

    public double real(int index) {
        return index < values.size() && values.get(index) instanceof Number number ? number.doubleValue() : 0;
    }

    public String text(int index) {
        return index < values.size() && values.get(index) instanceof String text ? text : "";
    }

    /** An array or a structure. */
    public Reply part(int index) {
        return new Reply(error, index < values.size() && values.get(index) instanceof List<?> part ? part : List.of());
    }

    public Stream<Reply> parts() {
        return IntStream.range(0, values.size()).mapToObj(this::part);
    }

    /** The entry of a dictionary that has this key. Its value is at index 1. */
    public Reply entry(String key) {
        return parts().filter(entry -> entry.text(0).equals(key)).findFirst().orElse(new Reply(error, List.of()));
    }
}
