package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.OwnProcessService;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.PackedProgram;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.value.ScriptFunction;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of a run that stands in for a process: its directory, environment and streams. */
public abstract class RunEnvironment extends RunCore implements ScriptContext {
    private final RunSettings settings;
    private final Set<String> warnings = new HashSet<>();
    private Path workingDirectory;
    private Map<String, String> environment;
    private Path script;
    private @Nullable OwnProcessService process;
    /** The process's directory when this run last looked. It is not the run's if the system refused that one. */
    private @Nullable Path processDirectory;

    RunEnvironment(RunSettings settings) {
        this.settings = settings;
        this.environment = new LinkedHashMap<>(settings.environment());
        this.workingDirectory = settings.workingDirectory();
        this.script = workingDirectory.resolve("eval.au3");
    }

    /** Writes text to a stream of the run. If the stream is gone there is nobody left to tell. */
    public static boolean print(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public final void setScript(Path path) {
        PackedProgram packed = packed();
        script = packed == null ? path : packed.launcher();
    }

    @Override
    public final @Nullable PackedProgram packed() {
        return settings.packed();
    }

    @Override
    public final <T> T fail(int error, T result) {
        setError(error);
        return result;
    }

    @Override
    public final <T> T fail(int error, int extended, T result) {
        setExtended(extended);
        return fail(error, result);
    }

    @Override
    public final Path script() {
        return script;
    }

    @Override
    public final List<String> arguments() {
        return settings.arguments();
    }

    @Override
    public final Path workingDirectory() {
        Path now = process == null ? null : process.workingDirectory();
        if (now != null && !now.equals(processDirectory)) {
            processDirectory = now;
            workingDirectory = now;
        }
        return workingDirectory;
    }

    @Override
    public final void setWorkingDirectory(Path directory) {
        workingDirectory = workingDirectory().resolve(directory);
        if (process != null) {
            moveProcess(process);
        }
    }

    @Override
    public final void shareWithProcess() {
        OwnProcessService found = process == null && ownsProcess() ? findService(OwnProcessService.class) : null;
        if (found != null) {
            // What a plugin gives out for the rest of the run must stay installed.
            pin(found.getClass());
            Map<String, String> shared = found.environment();
            settings.environment().keySet().stream()
                    .filter(name -> !environment.containsKey(name))
                    .forEach(shared::remove);
            environment.forEach((name, value) -> {
                if (!value.equals(settings.environment().get(name))) {
                    shared.put(name, value);
                }
            });
            environment = shared;
            moveProcess(found);
            process = found;
        }
    }

    public final boolean ownsProcess() {
        return settings.flags().contains(RunSettings.Flag.OWNS_PROCESS);
    }

    @Override
    public final @Nullable Path resolve(String path) {
        return ScriptPaths.resolve(workingDirectory(), path);
    }

    @Override
    public final Map<String, String> environment() {
        return environment;
    }

    @Override
    public final @Nullable String environmentVariable(String name) {
        String exact = environment.get(name);
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            if (variable.getKey().equalsIgnoreCase(name)) {
                return variable.getValue();
            }
        }
        return null;
    }

    @Override
    public final InputStream in() {
        return settings.in();
    }

    @Override
    public final OutputStream out() {
        return settings.out();
    }

    @Override
    public final OutputStream err() {
        return settings.err();
    }

    @Override
    public final void warnOnce(String message) {
        if (warnings.add(message)) {
            print(err(), "warning: " + message + System.lineSeparator());
        }
    }

    @Override
    public final ScriptFunction withImpliedResult(ScriptFunction function, String result) {
        return function instanceof Callable callable ? callable.withImpliedResult(result) : function;
    }

    private void moveProcess(OwnProcessService own) {
        if (!own.setWorkingDirectory(workingDirectory)) {
            warnOnce("native code cannot work in the folder " + workingDirectory + ", so give it full paths");
        }
        processDirectory = own.workingDirectory();
    }
}
