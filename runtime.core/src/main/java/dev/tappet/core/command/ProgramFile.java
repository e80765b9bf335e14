package dev.tappet.core.command;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.RowFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The file in which a packed installation says what it runs. Paths are stored relative to the installation.
 *
 * @param copies as {@link dev.tappet.api.runtime.PackedProgram#copies}
 */
public record ProgramFile(
        Path launcher, Path script, List<Path> includePath, Map<String, Path> copies, boolean preferPlugins) {
    public static final String NAME = "program";

    static ProgramFile read(Path installation) {
        RowFile table = table(installation);
        Path launcher = null;
        Path script = null;
        List<Path> includePath = new ArrayList<>();
        Map<String, Path> copies = new TreeMap<>();
        boolean preferPlugins = false;
        for (List<String> row : table.read()) {
            Path path = installation.resolve(row.get(row.size() - 1)).normalize();
            switch (row.get(0) + "/" + row.size()) {
                case "launcher/2" -> launcher = path;
                case "script/2" -> script = path;
                case "include/2" -> includePath.add(path);
                case "copy/3" -> copies.put(row.get(1), path);
                case "prefer-plugins/1" -> preferPlugins = true;
                default -> throw table.damaged(row);
            }
        }
        if (launcher == null || script == null) {
            throw new CommandException(installation + " holds no packed program; `tappet build` makes one");
        }
        return new ProgramFile(launcher, script, includePath, copies, preferPlugins);
    }

    public void write(Path installation) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("launcher", stored(launcher, installation)));
        rows.add(List.of("script", stored(script, installation)));
        includePath.forEach(folder -> rows.add(List.of("include", stored(folder, installation))));
        copies.forEach((name, file) -> rows.add(List.of("copy", name, stored(file, installation))));
        if (preferPlugins) {
            rows.add(List.of("prefer-plugins"));
        }
        table(installation).write(rows);
    }

    private static RowFile table(Path installation) {
        return new RowFile(installation.resolve(NAME), "tappet-program", 1);
    }

    private static String stored(Path path, Path installation) {
        return installation
                .relativize(path)
                .toString()
                .replace(path.getFileSystem().getSeparator(), "/");
    }
}
