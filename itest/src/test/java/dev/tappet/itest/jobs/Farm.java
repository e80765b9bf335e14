package dev.tappet.itest.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A home with the plugin jobs, and Temporal's real server on a port of its own, for all the tests of a class. */
final class Farm implements BeforeAllCallback, AfterAllCallback {
    /** Appends its first argument to the file that BOOK names, which shows from outside how often it has run. */
    static final String BOOKING = """
            Local $file = FileOpen(EnvGet("BOOK") & "/" & $CmdLine[1], 1 + 8)
            FileWrite($file, "x")
            FileClose($file)
            ConsoleWrite("booked " & $CmdLine[1] & @LF)
            """;

    final Tappet tappet = new Tappet();
    final int port = freePort();
    Running server;
    private Console console;

    /** Lets a home's commands find temporal, and the server on this port. */
    static void point(Tappet tappet, int port) {
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache");
        tappet.environment().merge("PATH", File.pathSeparator + cache + "/tappet-temporal/bin", String::concat);
        tappet.environment().keySet().removeIf(name -> name.startsWith("TEMPORAL_"));
        tappet.environment().put("TAPPET_JOBS_SERVER", "127.0.0.1:" + port);
        tappet.environment().put("TAPPET_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new AssertionError("no JSON: " + json, e);
        }
    }

    /** As {@link Await#until}, for a condition that costs the server something to ask. */
    static void eventually(String what, BooleanSupplier condition) {
        Await.until(
                () -> {
                    LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
                    return condition.getAsBoolean();
                },
                () -> what);
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        point(tappet, port);
        tappet.environment().put("BOOK", tappet.folder().resolve("book").toString());
        tappet.environment().put("TAPPET_SECRETS", "file");
        tappet.environment().put("TAPPET_PASSPHRASE", "the passphrase of the farm");
        tappet.write("book.au3", BOOKING);
        console = new Console(tappet);
        assertThat(run("plugin install jobs")).startsWith("Installed jobs");
        startServer();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        tappet.close();
    }

    void startServer() {
        server = tappet.start("job", "server", "--port", port).awaitOutput("Serving jobs");
    }

    Running worker(Object... options) {
        return tappet.start(
                        Stream.concat(Stream.of("worker"), Stream.of(options)).toArray())
                .awaitOutput("takes jobs");
    }

    /** Runs a command in a container that is warm. It gives the output and then the errors, but no exit code. */
    String run(String command) {
        return console.run(command);
    }

    JsonNode show(String id) {
        return parse(run("job show --json " + id));
    }

    JsonNode await(String id, String state) {
        eventually(id + " to be " + state, () -> show(id).path("state").asText().equals(state));
        return show(id);
    }

    /** Submits a script of this text under an id, and waits for it. */
    String submit(String id, String options, String source) {
        tappet.write(id + ".au3", source);
        return run("job submit --wait --id %s %s %1$s.au3".formatted(id, options));
    }

    /** How often {@link #BOOKING} has run with this argument. */
    long bookings(Object name) {
        return tappet.folder().resolve("book/" + name).toFile().length();
    }

    void touch(String name) {
        tappet.write(name, "");
    }

    /** A line of a script that waits until {@link #touch} has made a file. */
    String waitingFor(String name) {
        return "While Not FileExists('%s')\nSleep(20)\nWEnd\n"
                .formatted(tappet.folder().resolve(name));
    }

    /** Runs Temporal's own command on this server. */
    Result temporal(Object... arguments) {
        List<Object> start =
                List.of("env", "TEMPORAL_VERSION_CHECK_DISABLED=1", "temporal", "--address", "127.0.0.1:" + port);
        return tappet.startProgram(
                        Stream.concat(start.stream(), Stream.of(arguments)).toArray())
                .finish()
                .succeeded();
    }
}
