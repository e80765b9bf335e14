package dev.tappet.core.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.runtime.Need;
import org.osgi.framework.Constants;
import org.osgi.service.component.ComponentConstants;

/** Decides which plugins may be started for a call that a script may never reach. In doubt, a plugin waits. */
final class EarlyStart {
    private EarlyStart() {}

    /** Whether starting it runs none of its code, and brings no other bundle along. */
    static boolean isHarmless(PluginJar jar) {
        BundleManifest manifest = jar.manifest();
        if (!manifest.header(Constants.BUNDLE_ACTIVATOR).isEmpty()
                || !manifest.header(Constants.REQUIRE_BUNDLE).isEmpty()) {
            return false;
        }
        for (String clause : manifest.clauses(Constants.REQUIRE_CAPABILITY)) {
            if (clause.startsWith(Requirements.SERVICE) && !clause.contains(Need.ON_USE)) {
                return false;
            }
        }
        for (String name : manifest.names(Constants.IMPORT_PACKAGE)) {
            if (!(name + ".").startsWith("dev.tappet.api.") && !name.startsWith("javax.")) {
                return false;
            }
        }
        for (String path : manifest.clauses(ComponentConstants.SERVICE_COMPONENT)) {
            byte[] description = jar.read(path);
            if (description == null || !isDelayed(new String(description, UTF_8))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the XML describes one component, which is made only when its service is asked for. It is searched as text,
     * since loading Java's parser would cost more than the early start saves.
     */
    private static boolean isDelayed(String description) {
        return description.indexOf("<implementation") == description.lastIndexOf("<implementation")
                && description.contains("<service")
                && !description.contains("immediate");
    }
}
