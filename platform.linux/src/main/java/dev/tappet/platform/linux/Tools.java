package dev.tappet.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.system.SystemException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the system's own programs. */
final class Tools {
    private Tools() {}

    /** Finds the program on the {@code PATH} of {@code environment} alone. Returns what it says, or throws that if it fails. */
    static String run(Map<String, String> environment, List<String> command) throws SystemException {
        String name = command.get(0);
        List<String> line = new ArrayList<>(command);
        line.set(0, find(name, environment.getOrDefault("PATH", "")));
        ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new SystemException(SystemException.FAILED, name + " failed: " + said);
            }
            return said;
        } catch (IOException e) {
            throw new SystemException(SystemException.FAILED, "cannot run " + name + ": " + e.getMessage());
        }
    }

    private static String find(String name, String searchPath) throws SystemException {
        return Stream.of(searchPath.split(":", -1))
                .filter(folder -> folder.startsWith("/"))
                .map(folder -> folder + "/" + name)
                .filter(file -> new File(file).canExecute())
                .findFirst()
                .orElseThrow(() ->
                        new SystemException(SystemException.NOT_FOUND, "the program " + name + " is not installed"));
    }
}
