package dev.tappet.platform.freedesktop.dbus;

import java.util.List;

/**
 * A method call. An argument is an {@code Integer}, a {@code Double}, a {@code Boolean}, a {@code String}, one of the
 * records here, or a {@code Map} of options by name.
 */
public record Call(String destination, String path, String type, String method, List<Object> arguments) {
    /** A 32-bit unsigned argument. */
    public record Unsigned(int value) {}

    /** An object's path. */
    public record ObjectPath(String value) {}

    /** An argument that carries its type. */
    public record Variant(Object value) {}

    public static Call of(String destination, String path, String type, String method, Object... arguments) {
        return new Call(destination, path, type, method, List.of(arguments));
    }
}
