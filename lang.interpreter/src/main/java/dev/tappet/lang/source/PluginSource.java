package dev.tappet.lang.source;

import dev.tappet.api.runtime.PluginId;

/**
 * Source that was spliced in from a plugin.
 *
 * @param include the name under which the script included it, or included the file that brought it in
 */
public record PluginSource(PluginId plugin, String include) {}
