package dev.tappet.platform.win32.process;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.CommandLines;
import dev.tappet.api.host.HostService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Looks for a program in the order of {@code CreateProcess}, which itself would use the process's folder and PATH. */
final class ProgramSearch {
    private ProgramSearch() {}

    /** The command line as it is, but with its program's full path if that is found. */
    static String withFullPath(ScriptContext context, String commandLine, Path childsDirectory) {
        return CommandLines.findProgram(
                        commandLine,
                        (program, rest) ->
                                find(context, program, childsDirectory).map(path -> '"' + path.toString() + '"' + rest))
                .orElse(commandLine);
    }

    private static Optional<Path> find(ScriptContext context, String program, Path childsDirectory) {
        List<String> folders =
                new ArrayList<>(List.of(context.workingDirectory().toString()));
        if (!program.contains("/") && !program.contains("\\")) {
            // The application's own folder comes first, which for AutoIt is the script's only once that is compiled.
            if (context.packed() != null) {
                folders.add(0, context.script().resolveSibling("").toString());
            }
            String windows = HostService.variable(context, "SystemRoot", "C:\\Windows");
            folders.addAll(List.of(windows + "\\System32", windows + "\\System", windows));
            folders.addAll(List.of(
                    HostService.variable(context, "PATH", "").replace("\"", "").split(";", -1)));
        }
        // Windows never looks there, so it comes last.
        folders.add(childsDirectory.toString());
        List<Path> places =
                folders.stream().map(context::resolve).filter(Objects::nonNull).toList();
        return CommandLines.firstProgram(places, List.of(program + ".exe", program));
    }
}
