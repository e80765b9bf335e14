package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import java.math.BigInteger;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * Reads, writes and orders the versions that users type. OSGi has no pre-releases, so {@code 1.0.0-rc.1} is stored as
 * {@code 1.0.0.-rc_1}: a qualifier that starts with a hyphen marks one, and only this class ranks it below its release.
 */
public final class Versions {
    private static final String PRE_RELEASE = "(\\d+)(?:\\.(\\d+))?(?:\\.(\\d+))?-([A-Za-z0-9][A-Za-z0-9.-]*)";

    private Versions() {}

    public static Version version(String text) {
        try {
            return parse(text);
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    '"' + text + "\" is not a version; write up to three numbers, such as 1.2.0 or 1.2.0-rc1", e);
        }
    }

    /** An OSGi range, or {@code =} and one version. None means any version. */
    public static VersionRange range(String text) {
        String range = text.isBlank() ? "0" : text.strip();
        int comma = range.indexOf(',');
        try {
            if (range.startsWith("=")) {
                return exactly(parse(range.substring(1)));
            } else if (comma < 0) {
                return new VersionRange(VersionRange.LEFT_CLOSED, parse(range), null, VersionRange.RIGHT_OPEN);
            }
            int end = range.length() - 1;
            return new VersionRange(
                    range.charAt(0),
                    parse(range.substring(1, comma)),
                    parse(range.substring(comma + 1, end)),
                    range.charAt(end));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new CommandException(
                    '"' + text + "\" is not a version range; write 1.2 for at least 1.2, [1.2,2) for that and below 2,"
                            + " or =1.2.0 for just that",
                    e);
        }
    }

    public static VersionRange exactly(Version version) {
        return new VersionRange(VersionRange.LEFT_CLOSED, version, version, VersionRange.RIGHT_CLOSED);
    }

    public static boolean isPreRelease(Version version) {
        return version.getQualifier().startsWith("-");
    }

    public static boolean isAny(VersionRange range) {
        return range.getRight() == null && range.getLeft().equals(Version.emptyVersion);
    }

    /** As users write it. */
    public static String text(Version version) {
        return isPreRelease(version) ? release(version) + version.getQualifier().replace('_', '.') : version.toString();
    }

    /** As users write it. */
    public static String text(VersionRange range) {
        Version right = range.getRight();
        return right == null
                ? text(range.getLeft())
                : range.getLeftType() + text(range.getLeft()) + "," + text(right) + range.getRightType();
    }

    public static int compare(Version one, Version other) {
        if ((!isPreRelease(one) && !isPreRelease(other)) || !release(one).equals(release(other))) {
            return one.compareTo(other);
        }
        return isPreRelease(one) && isPreRelease(other)
                ? compareByParts(one.getQualifier(), other.getQualifier())
                : isPreRelease(one) ? -1 : 1;
    }

    /** A range that ends below a release also ends below that release's pre-releases. */
    public static boolean includes(VersionRange range, Version version) {
        int left = compare(version, range.getLeft());
        if (left < 0 || (left == 0 && range.getLeftType() == VersionRange.LEFT_OPEN)) {
            return isAny(range);
        }
        Version end = range.getRight();
        if (end == null) {
            return true;
        }
        return range.getRightType() == VersionRange.RIGHT_CLOSED
                ? compare(version, end) <= 0
                : compare(version, end) < 0
                        && !(isPreRelease(version) && release(version).equals(end));
    }

    /** Whether a range asks a repository for a version. It asks for a pre-release only by naming one of that release. */
    public static boolean asksFor(VersionRange range, Version version) {
        return includes(range, version)
                && (!isPreRelease(version)
                        || (isPreRelease(range.getLeft())
                                && release(range.getLeft()).equals(release(version))));
    }

    /** Whether semantic versioning lets one stand in for the other. Below 1.0, each minor version may break callers. */
    public static boolean areCompatible(Version one, Version other) {
        return one.getMajor() == other.getMajor() && (one.getMajor() > 0 || one.getMinor() == other.getMinor());
    }

    private static Version parse(String text) {
        String version = text.strip();
        int hyphen = version.indexOf('-');
        if (hyphen < 0 || !version.matches(PRE_RELEASE)) {
            return new Version(version);
        }
        Version release = new Version(version.substring(0, hyphen));
        String qualifier = version.substring(hyphen).replace('.', '_');
        return new Version(release.getMajor(), release.getMinor(), release.getMicro(), qualifier);
    }

    private static Version release(Version version) {
        return new Version(version.getMajor(), version.getMinor(), version.getMicro());
    }

    /** Numbers count by their value, so that rc10 follows rc9. */
    private static int compareByParts(String one, String other) {
        String[] ours = one.split("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", -1);
        String[] theirs = other.split("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)", -1);
        for (int i = 0; i < Math.min(ours.length, theirs.length); i++) {
            int order = ours[i].matches("\\d+") && theirs[i].matches("\\d+")
                    ? new BigInteger(ours[i]).compareTo(new BigInteger(theirs[i]))
                    : ours[i].compareTo(theirs[i]);
            if (order != 0) {
                return order;
            }
        }
        return ours.length == theirs.length ? one.compareTo(other) : ours.length - theirs.length;
    }
}
