package dev.tappet.api.runtime;

/** A function, include or option, with the plugin that it comes from. */
public record Provided<T>(PluginId plugin, T info) {}
