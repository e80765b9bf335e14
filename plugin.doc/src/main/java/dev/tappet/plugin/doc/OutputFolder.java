package dev.tappet.plugin.doc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a site into a folder. A list there names the files that are its own, and no other is replaced or deleted. */
final class OutputFolder {
    private static final String LIST = ".tappet-doc";
    private static final String FORMAT = "tappet-doc\t1";

    private OutputFolder() {}

    static void write(Path folder, Map<String, String> files) throws IOException {
        Files.createDirectories(folder);
        Set<String> earlier = ownFiles(folder);
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name)) && !earlier.contains(name)) {
                throw new CommandException(
                        folder.resolve(name) + " exists, and tappet doc did not write it; choose another folder");
            }
        }
        // Listed first, so that a run that is cut short leaves no file that the next takes for someone else's.
        list(folder, Stream.concat(earlier.stream(), files.keySet().stream()));
        for (String stale : earlier) {
            if (!files.containsKey(stale)) {
                Files.deleteIfExists(folder.resolve(stale));
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
        }
        list(folder, files.keySet().stream());
    }

    private static Set<String> ownFiles(Path folder) throws IOException {
        Path list = folder.resolve(LIST);
        List<String> lines = Files.exists(list) ? Files.readAllLines(list) : List.of(FORMAT);
        if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
            throw new CommandException(list + " is damaged, or from a newer Tappet; choose another folder");
        }
        return lines.stream()
                .filter(name -> name.matches("[\\w-]+\\.(html|js|css)"))
                .collect(Collectors.toSet());
    }

    private static void list(Path folder, Stream<String> names) throws IOException {
        Files.write(
                folder.resolve(LIST), Stream.concat(Stream.of(FORMAT), names).toList());
    }
}
