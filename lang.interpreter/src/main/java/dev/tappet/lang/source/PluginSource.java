package dev.tappet.lang.source;

import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Source that was spliced in from a plugin.
 *
 * @param include the name under which the script included it, or included the file that brought it in
 * @param path where it is within its plugin
 */
public record PluginSource(PluginId plugin, String include, String path) {
    /** Where within the plugin a path leads that this source spells. */
    public String beside(String spelled) {
        List<String> parts = new ArrayList<>(List.of(path.split("/", -1)));
        parts.remove(parts.size() - 1);
        for (String part : spelled.replace('\\', '/').split("/", -1)) {
            if (part.equals("..") && !parts.isEmpty()) {
                parts.remove(parts.size() - 1);
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** A file that its plugin carries: beside this source, or else from a folder above it, or {@code null}. */
    public @Nullable Path carried(String spelled, PluginView plugins) {
        Path file = null;
        for (int up = 0; file == null && up < path.split("/", -1).length; up++) {
            file = plugins.unpack(plugin, beside("../".repeat(up) + spelled));
        }
        return file;
    }
}
