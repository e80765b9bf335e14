package dev.tappet.core.home;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What has been decided about plugins, beside which are installed. Each map's key is a plugin's, unless it says so. */
public final class Choices {
    private final Map<String, String> held = new TreeMap<>();
    private final Map<String, String> rolledBack = new TreeMap<>();
    private final Map<String, String> repositories = new TreeMap<>();
    private final Map<String, String> addresses = new TreeMap<>();
    private final Map<String, String> includes = new TreeMap<>();
    private final Map<String, String> links = new TreeMap<>();
    private final Map<String, String> fingerprints = new TreeMap<>();
    private final Map<String, Map<String, String>> byKind = new TreeMap<>(Map.of(
            "held",
            held,
            "rolled-back",
            rolledBack,
            "repository",
            repositories,
            "address",
            addresses,
            "include",
            includes,
            "link",
            links,
            "linked",
            fingerprints));

    /** The version that scripts get, and that {@code update} leaves alone. */
    public Map<String, String> held() {
        return held;
    }

    /** The highest version that was rolled back. {@code update} takes only a higher one. */
    public Map<String, String> rolledBack() {
        return rolledBack;
    }

    /** The name of the repository that it came from. */
    public Map<String, String> repositories() {
        return repositories;
    }

    /** The address that this repository had then. */
    public Map<String, String> addresses() {
        return addresses;
    }

    /** By an include's key: the plugin that had it before a second one offered it too. */
    public Map<String, String> includes() {
        return includes;
    }

    /** The folder from which it is installed again on each change. */
    public Map<String, String> links() {
        return links;
    }

    /** What that folder looked like when it was last installed. */
    public Map<String, String> fingerprints() {
        return fingerprints;
    }

    /** Forgets all about a plugin that is gone. */
    public void forget(String key) {
        List.of(held, rolledBack, repositories, addresses, links, fingerprints).forEach(map -> map.remove(key));
        includes.values().removeIf(key::equals);
    }

    /** Takes a row if it is one of its own. */
    boolean read(List<String> row) {
        Map<String, String> map = byKind.get(row.get(0));
        if (map != null) {
            map.put(row.get(1), row.get(2));
        }
        return map != null;
    }

    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        byKind.forEach((kind, map) -> map.forEach((key, value) -> rows.add(List.of(kind, key, value))));
        return rows;
    }
}
