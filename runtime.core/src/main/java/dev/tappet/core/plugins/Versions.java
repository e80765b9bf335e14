package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Reads the versions and ranges that users type. */
public final class Versions {
    private Versions() {}

    public static Version version(String text) {
        try {
            return new Version(text);
        } catch (IllegalArgumentException e) {
            throw new CommandException('"' + text + "\" is not a version; write up to three numbers, such as 1.2.0", e);
        }
    }

    /** An OSGi range, where none means any version. */
    public static VersionRange range(String text) {
        try {
            return new VersionRange(text.isBlank() ? "0" : text.strip());
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    '"' + text
                            + "\" is not a version range; write 1.2 for at least 1.2, or [1.2,2) for that and below 2",
                    e);
        }
    }
}
