package dev.tappet.platform.freedesktop.dbus;

/** What an object has announced. */
public record Signal(String path, String name, Reply arguments) {}
