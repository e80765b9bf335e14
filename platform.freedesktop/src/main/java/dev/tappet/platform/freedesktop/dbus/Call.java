package dev.tappet.platform.freedesktop.dbus;

import java.util.List;

/** A method call. An argument is an {@code Integer}, a {@code String}, an {@link Unsigned} or a {@link Variant}. */
public record Call(String destination, String path, String type, String method, List<Object> arguments) {
    /** A 32-bit unsigned argument. */
    public record Unsigned(int value) {}

    /** A variant that holds a double. */
    public record Variant(double value) {}

    public static Call of(String destination, String path, String type, String method, Object... arguments) {
        return new Call(destination, path, type, method, List.of(arguments));
    }
}
