package dev.tappet.plugin.doc.read;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.plugin.doc.model.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the example scripts of a document's topics: {@code NAME.au3}, then {@code NAME[2].au3} and so on. */
public final class Examples {
    private static final List<String> FOLDERS = List.of("libExamples", "Examples", "Examples/Helpfile");
    private static final List<String> LEVELS = List.of("", "../", "../../");

    /** A name must not lead out of the folder. */
    private static final Pattern FILE_NAME = Pattern.compile("[\\w$@#][\\w$@#. -]*");

    private final Document document;
    private @Nullable List<Path> folders;

    Examples(Document document) {
        this.document = document;
    }

    /** Whether a folder of this name holds examples, and so nothing to document. */
    public static boolean isFolder(String name) {
        return FOLDERS.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** {@code line} is where a failure to read one is reported. */
    List<Block> of(String topic, int line) {
        List<Block> examples = new ArrayList<>();
        for (int number = 1;
                examples.size() == number - 1 && FILE_NAME.matcher(topic).matches();
                number++) {
            Path example = find(topic + (number == 1 ? "" : "[" + number + "]") + ".au3");
            try {
                if (example != null) {
                    examples.add(new Block.Code(Document.dedented(
                            Document.read(example.normalize().toString(), example, document.warnings())
                                    .lines())));
                }
            } catch (IOException e) {
                document.warn(line, "cannot read the example " + example + ": " + e.getMessage());
            }
        }
        return examples;
    }

    private @Nullable Path find(String name) {
        for (Path folder : folders()) {
            Path file = ScriptPaths.resolve(folder, name);
            if (file != null && Files.isRegularFile(file)) {
                return file;
            }
        }
        return null;
    }

    /** Those beside the document, or up to two levels above it. */
    private List<Path> folders() {
        Path file = document.file();
        if (folders == null) {
            folders = file == null
                    ? List.of()
                    : LEVELS.stream()
                            .flatMap(level -> FOLDERS.stream().map(folder -> level + folder))
                            .map(path -> ScriptPaths.resolve(file.resolveSibling(""), path))
                            .filter(folder -> folder != null && Files.isDirectory(folder))
                            .toList();
        }
        return folders;
    }
}
