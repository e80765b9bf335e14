package dev.tappet.cli.build;

import dev.tappet.api.command.CommandException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that start a packed program.
 *
 * @param scripts whether it has {@code NAME} and {@code NAME.cmd}
 * @param executable what {@code NAME.exe} is a copy of, if it has one
 */
public record Launchers(
        Path folder, String name, boolean scripts, @Nullable Path executable) {
    private static final int LARGEST = 1 << 20;
    private static final String MARK = "Made by tappet build.";
    private static final String LAUNCHER = "#!/bin/sh\n# " + MARK + "\n" + """
            t_self=$0
            [ -L "$t_self" ] && t_self=$(readlink -f "$t_self")
            case $t_self in /*) ;; *) t_self=$PWD/$t_self ;; esac
            exec "${t_self%/*}/runtime/bin/tappet" --packed -- "$@"
            """;
    private static final String WINDOWS_LAUNCHER =
            "@rem " + MARK + "\r\n@\"%~dp0runtime\\bin\\tappet.cmd\" --packed -- %*\r\n";

    /** The one that its users are told of. */
    public String shownName() {
        return executable == null ? name : name + ".exe";
    }

    /** The program's path with no extension. */
    Path plain() {
        return folder.resolve(name);
    }

    Stream<Path> files() {
        return all().filter(file -> file.equals(with(".exe")) ? executable != null : scripts);
    }

    /** Those that an earlier build has left, for whichever system. */
    List<Path> earlier() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : all().toList()) {
            if (Files.isRegularFile(file)
                    && Files.size(file) < LARGEST
                    && Files.readString(file, StandardCharsets.ISO_8859_1).contains(MARK)) {
                found.add(file);
            }
        }
        return found;
    }

    void requireReplaceable() throws IOException {
        List<Path> earlier = earlier();
        for (Path file : files().toList()) {
            if (Files.exists(file) && !earlier.contains(file)) {
                throw inTheWay(file);
            }
        }
        if (earlier.contains(with(".exe")) && Files.isWritable(with(".exe"))) {
            try {
                new FileOutputStream(with(".exe").toFile(), true).close();
            } catch (IOException e) {
                throw new CommandException(with(".exe") + " is in use; end the program, and build it again", e);
            }
        }
    }

    void write() throws IOException {
        for (Path file : earlier()) {
            if (files().noneMatch(file::equals)) {
                Files.delete(file);
            }
        }
        if (scripts) {
            Files.writeString(with(".cmd"), WINDOWS_LAUNCHER);
            Files.writeString(plain(), LAUNCHER).toFile().setExecutable(true, false);
        }
        if (executable != null) {
            Files.write(with(".exe"), Files.readAllBytes(executable)).toFile().setExecutable(true, false);
        }
    }

    static CommandException inTheWay(Path path) {
        return new CommandException(path + " is in the way, and tappet build did not make it; choose another folder");
    }

    private Stream<Path> all() {
        return Stream.of("", ".cmd", ".exe").map(this::with);
    }

    private Path with(String extension) {
        return folder.resolve(name + extension);
    }
}
