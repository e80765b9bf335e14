package dev.tappet.core.plugins;

import dev.tappet.core.home.RowFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Version;

/**
 * The exact plugins of the scripts in one folder.
 *
 * @param scripts the names of the files that were locked
 */
public record LockFile(List<String> scripts, List<Entry> plugins) {
    public static final String NAME = "tappet.lock";

    /**
     * One version of one plugin.
     *
     * @param repository the name that its repository had, or empty if it came from none
     * @param address that repository's index, or else the source from which it was installed
     */
    public record Entry(String name, Version version, String sha256, String repository, String address) {
        @Override
        public String toString() {
            return name + " " + Versions.text(version);
        }
    }

    public static boolean existsIn(Path folder) {
        return folder.resolve(NAME).toFile().isFile();
    }

    /** A folder without one gives an empty lock. */
    public static LockFile read(Path folder) {
        RowFile file = fileIn(folder);
        LockFile lock = new LockFile(new ArrayList<>(), new ArrayList<>());
        for (List<String> row : file.read()) {
            if (row.size() == 2 && row.get(0).equals("script")) {
                lock.scripts.add(row.get(1));
            } else if (row.size() == 6 && row.get(0).equals("plugin")) {
                lock.plugins.add(
                        new Entry(row.get(1), Versions.version(row.get(2)), row.get(3), row.get(4), row.get(5)));
            } else {
                throw file.damaged(row);
            }
        }
        return lock;
    }

    public void write(Path folder) {
        List<List<String>> rows = new ArrayList<>();
        scripts.forEach(script -> rows.add(List.of("script", script)));
        plugins.forEach(entry -> rows.add(List.of(
                "plugin", entry.name, Versions.text(entry.version), entry.sha256, entry.repository, entry.address)));
        fileIn(folder).write(rows);
    }

    private static RowFile fileIn(Path folder) {
        return new RowFile(folder.resolve(NAME), "tappet-lock", 1);
    }
}
