package dev.tappet.api.runtime;

import org.jspecify.annotations.Nullable;

/** One version of one plugin, by the name that users type. */
public record PluginId(String name, String version) {
    // Written out because a record's own methods are linked at run time, which start-up cannot afford.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PluginId that && name.equals(that.name) && version.equals(that.version);
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + version.hashCode();
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
