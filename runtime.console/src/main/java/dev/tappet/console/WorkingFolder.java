package dev.tappet.console;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.core.home.Problems;
import dev.tappet.launcher.spi.Folders;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The console's working folder, which every one of its commands uses, and the commands about files. */
final class WorkingFolder {
    private final Path first;
    private volatile Path folder;

    WorkingFolder(Path folder) {
        this.first = folder;
        this.folder = folder;
    }

    Path get() {
        return folder;
    }

    /** {@code cd}. Without a name it goes back to where the console started. */
    void change(List<String> names) {
        Path next = names.isEmpty()
                ? first
                : folder.resolve(String.join(" ", names)).normalize();
        if (!Files.isDirectory(next)) {
            throw new CommandException("there is no folder " + next);
        }
        folder = next;
    }

    /** {@code ls}. It prints each file as another command would take it. */
    void list(List<String> names, PrintStream out) {
        for (String name : names.isEmpty() ? List.of("") : names) {
            Path named = folder.resolve(name);
            String pattern = String.valueOf(named.getFileName());
            List<Path> files = Files.isDirectory(named)
                    ? Folders.list(named, "")
                    : Folders.list(named.resolveSibling(""), "").stream()
                            .filter(file -> String.valueOf(file.getFileName())
                                    .matches(("\\Q" + pattern + "\\E").replace("*", "\\E.*\\Q")))
                            .toList();
            if (files.isEmpty() && !Files.isDirectory(named)) {
                throw new CommandException("there is no file " + name + " in " + folder);
            }
            for (Path file : files) {
                Path shown = Path.of(name).isAbsolute() ? file : folder.relativize(file.normalize());
                out.println(shown + (Files.isDirectory(file) ? File.separator : ""));
            }
        }
    }

    /** {@code grep} on files. Returns 1 if no line matches. */
    int search(Grep grep, PrintStream out) {
        if (grep.files().isEmpty()) {
            throw new CommandException("grep needs a file, or a command and | before it");
        }
        boolean found = false;
        for (String name : grep.files()) {
            try {
                String text = TextEncoding.read(Files.readAllBytes(folder.resolve(name)));
                found |= grep.filter(text, grep.files().size() > 1 ? name + ":" : "", out);
            } catch (IOException e) {
                throw Problems.cannot("read " + name, e);
            }
        }
        return found ? 0 : 1;
    }
}
