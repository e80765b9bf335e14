package dev.tappet.plugin.debugger;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a script to debug of the arguments of a {@code launch} or an {@code attach} request. */
final class Targets {
    private final Invocation invocation;
    private final ScriptEngine engine;
    private final RunSettings settings;
    private final @Nullable List<Debuggee> attachable;

    /** {@code attachable} is {@code null} outside the resident container. */
    Targets(Invocation invocation, ScriptEngine engine, RunSettings settings, @Nullable List<Debuggee> attachable) {
        this.invocation = invocation;
        this.engine = engine;
        this.settings = settings;
        this.attachable = attachable;
    }

    /** A script that is ready to run, and has no input, since the protocol has taken that. */
    Debuggee launch(Map<String, Object> request, OutputStream out, OutputStream err) {
        Path folder = settings.workingDirectory().resolve(text(request, "cwd")).normalize();
        String name = text(request, "program");
        Path program = folder.resolve(name).normalize();
        if (name.isEmpty()) {
            throw new CommandException("launch needs \"program\", the path of a script");
        } else if (!Files.isDirectory(folder)) {
            throw new CommandException("the working folder " + folder + " does not exist");
        } else if (!Files.isRegularFile(program)) {
            throw new CommandException("there is no script " + program);
        }
        Map<String, String> environment = new HashMap<>(settings.environment());
        if (request.get("env") instanceof Map<?, ?> variables) {
            variables.forEach((key, value) ->
                    environment.compute(key.toString(), (same, old) -> value == null ? null : word(value)));
        }
        List<Path> includePath = Stream.concat(
                        words(request, "include").stream().map(folder::resolve), settings.includePath().stream())
                .toList();
        RunSettings own = new RunSettings(
                words(request, "args"),
                folder,
                environment,
                InputStream.nullInputStream(),
                out,
                err,
                includePath,
                settings.flags(),
                null);
        Debuggee debuggee = new Debuggee(program, own, false, true);
        debuggee.prepare(masked -> isSet(request, "noDebug")
                ? engine.start(masked, invocation.openPlugins())
                : engine.tools().trace(masked, invocation.openPlugins(), debuggee));
        return debuggee;
    }

    Debuggee attach(Map<String, Object> request) {
        if (attachable == null) {
            throw new CommandException("to attach, the editor must start the debugger as: tappet debug --attach");
        }
        String name = text(request, "program");
        Path program = real(settings.workingDirectory().resolve(name));
        List<Debuggee> found = attachable.stream()
                .filter(debuggee -> name.isEmpty() || real(debuggee.script()).equals(program))
                .toList();
        if (found.isEmpty()) {
            throw new CommandException((name.isEmpty() ? "no script" : "no run of " + program)
                    + " can be attached to; start one with: tappet run --attach --debuggable SCRIPT");
        } else if (found.stream().map(Debuggee::script).distinct().count() > 1) {
            throw new CommandException("give \"program\" to choose one of "
                    + found.stream().map(Debuggee::script).toList());
        }
        return found.stream()
                .filter(Debuggee::claim)
                .findFirst()
                .orElseThrow(() -> new CommandException(
                        "another debugger is attached to " + found.get(0).script()));
    }

    /** The lines of a file at which a script can stop. */
    NavigableSet<Integer> linesOf(Path file) {
        try (PluginView view = invocation.openPlugins()) {
            return engine.tools().traceableLines(file, settings, view);
        }
    }

    static boolean isSet(Map<String, Object> request, String key) {
        return Boolean.TRUE.equals(request.get(key));
    }

    static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.normalize();
        }
    }

    private static String text(Map<String, Object> request, String key) {
        if (Objects.requireNonNullElse(request.get(key), "") instanceof String text) {
            return text;
        }
        throw new CommandException('"' + key + "\" must be a string");
    }

    private static List<String> words(Map<String, Object> request, String key) {
        if (Objects.requireNonNullElse(request.get(key), List.of()) instanceof List<?> list
                && list.stream().allMatch(Objects::nonNull)) {
            return list.stream().map(Targets::word).toList();
        }
        throw new CommandException('"' + key + "\" must be a list of strings");
    }

    /** JSON's 3 arrives as 3.0. */
    private static String word(Object value) {
        return value instanceof Double ? Values.toText(value) : value.toString();
    }
}
