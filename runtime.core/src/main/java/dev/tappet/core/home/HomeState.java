package dev.tappet.core.home;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.osgi.framework.Version;

/** What the user has installed, stopped, removed and dropped. A {@link Home.Change} edits it and saves it whole. */
public final class HomeState {
    private static final int SHA256_DIGITS = 64;

    private final List<Installed> installed = new ArrayList<>();
    private final Set<String> stopped = new TreeSet<>();
    private final Set<String> removed = new TreeSet<>();
    private final Map<String, Dropped> dropped = new TreeMap<>();
    private final Choices choices = new Choices();

    /** A jar in the store, and where it came from. */
    public record Installed(String symbolicName, Version version, String sha256, String origin) {}

    /**
     * A file of the drop folder that has been dealt with.
     *
     * @param fingerprint its size and time, as they were then
     * @param sha256 the digest of the last content that was installed from it, or empty
     * @param refusal why its present content was not installed, or empty
     */
    public record Dropped(String fingerprint, String sha256, String refusal) {}

    HomeState(RowFile file, List<List<String>> rows) {
        for (List<String> row : rows) {
            try {
                switch (row.get(0)) {
                    case "plugin" ->
                        installed.add(
                                new Installed(row.get(1), new Version(row.get(2)), digest(row.get(3)), row.get(4)));
                    case "stopped" -> stopped.add(row.get(1));
                    case "removed" -> removed.add(row.get(1));
                    case "dropped" -> dropped.put(row.get(1), new Dropped(row.get(2), row.get(3), row.get(4)));
                    default -> {
                        if (!choices.read(row)) {
                            throw file.damaged(row);
                        }
                    }
                }
            } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
                throw file.damaged(row);
            }
        }
    }

    public List<Installed> installed() {
        return installed;
    }

    /** The keys of the plugins that are switched off. */
    public Set<String> stopped() {
        return stopped;
    }

    /** The keys of the plugins whose bundled version is hidden. */
    public Set<String> removed() {
        return removed;
    }

    /** By file name. */
    public Map<String, Dropped> dropped() {
        return dropped;
    }

    public Choices choices() {
        return choices;
    }

    /** Without those of its {@link #choices}, which have a file of their own. */
    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Installed jar : installed) {
            rows.add(List.of("plugin", jar.symbolicName(), jar.version().toString(), jar.sha256(), jar.origin()));
        }
        stopped.forEach(key -> rows.add(List.of("stopped", key)));
        removed.forEach(key -> rows.add(List.of("removed", key)));
        dropped.forEach(
                (name, file) -> rows.add(List.of("dropped", name, file.fingerprint(), file.sha256(), file.refusal())));
        return rows;
    }

    /** A digest becomes a file name, so nothing else may pass for one. */
    private static String digest(String text) {
        if (text.length() != SHA256_DIGITS) {
            throw new IllegalArgumentException(text);
        }
        return HexFormat.of().formatHex(HexFormat.of().parseHex(text));
    }
}
