package dev.tappet.plugin.files;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A run in a scratch folder, for tests that call the functions directly. */
abstract class ScratchRun {
    final List<String> warnings = new ArrayList<>();
    final HandleFunctions handles = new HandleFunctions();
    final ContentFunctions content = new ContentFunctions();
    final ScriptContext context = newRun();

    @TempDir
    Path folder;

    private final List<RunState> states = new ArrayList<>();

    @AfterEach
    void endRun() {
        states.forEach(RunState::close);
        states.clear();
    }

    ScriptContext newRun() {
        Map<Object, RunState> own = new HashMap<>();
        return (ScriptContext) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ScriptContext.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "workingDirectory" -> folder;
                    case "service" ->
                        Proxy.newProxyInstance(
                                getClass().getClassLoader(),
                                new Class<?>[] {HostService.class},
                                (host, asked, none) -> asked.getName().equals("opener")
                                        ? Optional.of("open")
                                        : folder + "/share/Trash");
                    case "fail" -> arguments[arguments.length - 1];
                    case "warnOnce" -> warnings.add((String) arguments[0]);
                    case "state" -> own.computeIfAbsent(arguments[0], type -> keep((Supplier<?>) arguments[1]));
                    case "checkStopped", "setExtended" -> null;
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    Path put(String name, String text) throws IOException {
        return put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path put(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    Path link(String name, String target) throws IOException {
        return Files.createSymbolicLink(folder.resolve(name), folder.resolve(target));
    }

    List<String> namesIn(String name) {
        return Stream.of(folder.resolve(name).toFile().list()).sorted().toList();
    }

    private synchronized RunState keep(Supplier<?> factory) {
        RunState state = (RunState) factory.get();
        states.add(state);
        return state;
    }
}
