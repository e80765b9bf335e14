package dev.tappet.itest.harness;

import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The real command, with a home and a working folder of its own, and no display.
 *
 * <pre>
 * &#64;RegisterExtension
 * final Tappet tappet = new Tappet();
 *
 * assertThat(tappet.output("eval", "1 + 1")).isEqualTo("2\n");
 * </pre>
 */
public final class Tappet implements AfterEachCallback, AutoCloseable {
    public static final Path CHECKOUT = Path.of(System.getProperty("tappet.checkout", ".."))
            .toAbsolutePath()
            .normalize();
    public static final Path INSTALLATION = CHECKOUT.resolve("dist/target/tappet");
    public static final Path COMMAND = INSTALLATION.resolve(OS.WINDOWS.isCurrentOs() ? "bin/tappet.cmd" : "bin/tappet");

    private final Path scratch;
    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private final List<Running> started = new CopyOnWriteArrayList<>();
    private UnaryOperator<List<Object>> commandLine =
            arguments -> Stream.concat(Stream.of(COMMAND), arguments.stream()).toList();

    public Tappet() {
        try {
            scratch = Files.createTempDirectory("tappet-test-").toRealPath();
            Files.createDirectory(folder());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        environment.keySet().removeIf(name -> name.startsWith("TAPPET_") || name.endsWith("DISPLAY"));
        environment.put("TAPPET_HOME", home().toString());
        environment.put("TAPPET_NO_BUILD", "1");
        if (System.getProperty("tappet.calls") != null) {
            environment.put("TAPPET_CALL_LOG", System.getProperty("tappet.calls"));
        }
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    /** {@code TAPPET_HOME}, which does not exist at first. */
    public Path home() {
        return scratch.resolve("home");
    }

    /** The working folder. */
    public Path folder() {
        return scratch.resolve("work");
    }

    /** The environment of later commands, for the test to change. */
    public Map<String, String> environment() {
        return environment;
    }

    /** Writes a UTF-8 file within the working folder. */
    public Path write(String name, String text) {
        try {
            Path file = folder().resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code tappet} to its end, with no input. */
    public Result run(Object... arguments) {
        return start(arguments).finish();
    }

    /** Runs {@code tappet}, requires it to succeed, and returns its standard output. */
    public String output(Object... arguments) {
        return run(arguments).succeeded().out();
    }

    public Running start(Object... arguments) {
        return startProgram(commandLine.apply(List.of(arguments)).toArray());
    }

    /** Has later commands started in another way, which makes a command line of their arguments. */
    public void startWith(UnaryOperator<List<Object>> launcher) {
        commandLine = launcher;
    }

    /** Starts any program in the same folder and environment. */
    public Running startProgram(Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder().toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Running running = new Running(builder);
        started.add(running);
        return running;
    }

    /** Starts a resident container, and waits until it listens. */
    public Running serve() {
        return start("serve").awaitOutput("Serving on");
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    /** Kills whatever it started, and deletes its folders. */
    @Override
    public void close() {
        started.forEach(Running::kill);
        Folders.delete(scratch);
    }
}
