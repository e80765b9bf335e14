package dev.tappet.api.runtime;

/** An {@link dev.tappet.api.Option} that a plugin declares. */
public record OptionInfo(String name, String initial, String doc) {}
