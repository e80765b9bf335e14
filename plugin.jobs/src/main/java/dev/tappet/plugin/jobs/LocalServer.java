package dev.tappet.plugin.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.util.Durations;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.plugin.jobs.model.Problems;
import dev.tappet.plugin.jobs.temporal.Connection;
import dev.tappet.plugin.jobs.temporal.Endpoint;
import io.temporal.api.namespace.v1.NamespaceConfig;
import io.temporal.api.workflowservice.v1.UpdateNamespaceRequest;
import java.io.File;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code tappet job server}: Temporal's single-file server, with its data in the home. */
final class LocalServer {
    private static final String HOST = "127.0.0.1";
    private static final int DEFAULT_PORT = 7233;
    private static final Duration TEMPORALS_RETENTION = Duration.ofDays(1);
    private static final Duration RETENTION = Duration.ofDays(90);
    private static final Duration TIME_TO_START = Duration.ofMinutes(2);
    private static final int SECONDS_TO_END = 10;
    private static final String RECORD = "tappet-job-server\t1\nport\t%s\nprocess\t%s\n";

    private final Invocation invocation;
    private final Path folder;
    private final Path database;
    private final Path log;
    private final CompletableFuture<Boolean> stopping = new CompletableFuture<>();

    LocalServer(Invocation invocation) {
        this.invocation = invocation;
        this.folder = invocation.home().resolve("jobs");
        this.database = folder.resolve("temporal.db");
        this.log = folder.resolve("server.log");
    }

    /** Where a home's server listens, or did last. */
    static String address(Path home) {
        return HOST + ":" + lastPort(home);
    }

    static boolean isPort(int number) {
        return number >= 1 && number <= 0xFFFF;
    }

    /** Returns when it has been told to end. Without a port it takes the one that it had. */
    int serve(@Nullable Integer chosenPort) {
        int port = chosenPort == null ? lastPort(invocation.home()) : chosenPort;
        if (!isPort(port)) {
            throw new Syntax.Misuse("--port takes a number from 1 to 65535");
        }
        Path program = findProgram();
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve("server.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new CommandException("this home's server is running already, at " + address(invocation.home()));
            }
            endOrphan();
            requireFree(port);
            if (Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
            invocation.onSignal(signal -> stopping.complete(true));
            Process server = command(program, port).start();
            try {
                AtomicFile.write(
                        folder.resolve("server"),
                        out -> out.write(RECORD.formatted(port, server.pid()).getBytes(UTF_8)));
                supervise(server, HOST + ":" + port);
            } finally {
                end(server.toHandle());
            }
            return 0;
        } catch (IOException e) {
            throw Problems.cannot("start the server in " + folder, e);
        }
    }

    private ProcessBuilder command(Path program, int port) {
        ProcessBuilder builder = new ProcessBuilder(List.of(
                program.toString(),
                "server",
                "start-dev",
                "--headless",
                "--ip=" + HOST,
                "--port=" + port,
                "--db-filename=" + database,
                "--log-level=error",
                "--sqlite-pragma=journal_mode=WAL",
                "--dynamic-config-value=frontend.enableServerVersionCheck=false",
                "--dynamic-config-value=system.namespaceCacheRefreshInterval=\"1s\""));
        builder.environment().clear();
        builder.environment().putAll(invocation.environment());
        builder.environment().put("TEMPORAL_VERSION_CHECK_DISABLED", "1");
        return builder.redirectErrorStream(true).redirectOutput(log.toFile());
    }

    private void supervise(Process server, String address) throws IOException {
        long deadline = System.nanoTime() + TIME_TO_START.toNanos();
        try (Connection connection = new Connection(new Endpoint(address, Endpoint.DEFAULT_NAMESPACE, null, ""))) {
            while (server.isAlive() && !stopping.isDone()) {
                try {
                    Duration kept = keepLonger(connection);
                    invocation
                            .out()
                            .println("Serving jobs on " + address + ", with " + kept.toDays() + " days of history in "
                                    + database);
                    CompletableFuture.anyOf(stopping, server.onExit()).join();
                } catch (RuntimeException e) {
                    if (System.nanoTime() - deadline > 0) {
                        throw connection.explain(e);
                    }
                    Connection.pause(Duration.ofMillis(100));
                }
            }
        }
        // Ctrl+C reaches both processes, and either may hear it first.
        if (!stopping.completeOnTimeout(false, 1, TimeUnit.SECONDS).join()) {
            String said = new String(Files.readAllBytes(log), UTF_8).strip();
            throw new CommandException("temporal ended with code " + server.exitValue() + "; " + log + " ends with: "
                    + said.substring(Math.max(said.lastIndexOf('\n') + 1, said.length() - 400)));
        }
    }

    /** Any period but Temporal's own is the user's choice. */
    private static Duration keepLonger(Connection connection) {
        Duration kept = connection.retention(Duration.ZERO);
        if (!kept.equals(TEMPORALS_RETENTION)) {
            return kept;
        }
        connection.call(server -> server.updateNamespace(UpdateNamespaceRequest.newBuilder()
                .setNamespace(connection.namespace())
                .setConfig(NamespaceConfig.newBuilder()
                        .setWorkflowExecutionRetentionTtl(Durations.fromDays(RETENTION.toDays())))
                .build()));
        // The server's parts learn of it at their next refresh.
        Connection.pause(Duration.ofSeconds(1));
        return RETENTION;
    }

    private Path findProgram() {
        return Stream.of("PATH", "Path")
                .flatMap(name -> Stream.of(
                        invocation.environment().getOrDefault(name, "").split(File.pathSeparator)))
                .filter(place -> !place.isEmpty())
                .flatMap(place -> Stream.of("temporal", "temporal.exe")
                        .map(name -> invocation.workingDirectory().resolve(new File(place, name).getPath())))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(
                        () -> new CommandException(
                                "the command temporal is not on the PATH. Get it from"
                                        + " https://docs.temporal.io/cli, or on Linux with: micromamba install -c conda-forge temporalio-cli"));
    }

    /** The server of a command that was killed is still at work on the database. */
    private void endOrphan() {
        ProcessHandle.of(recorded(invocation.home(), "process", 0))
                .filter(process -> process.info().commandLine().orElse("").contains("--db-filename=" + database))
                .ifPresent(LocalServer::end);
    }

    private static void end(ProcessHandle server) {
        server.destroy();
        server.onExit()
                .completeOnTimeout(server, SECONDS_TO_END, TimeUnit.SECONDS)
                .join();
        server.destroyForcibly();
    }

    /** Otherwise whatever has the port would be taken for this server. */
    private static void requireFree(int port) throws IOException {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
        } catch (BindException e) {
            throw new CommandException(
                    "cannot listen on port " + port + " (" + e.getMessage() + "); pick another with --port", e);
        }
    }

    private static int lastPort(Path home) {
        return recorded(home, "port", DEFAULT_PORT);
    }

    private static int recorded(Path home, String name, int otherwise) {
        Path file = home.resolve("jobs/server");
        try {
            return Pattern.compile("(?m)(?<=^" + name + "\t)\\d{1,9}$")
                    .matcher(Files.exists(file) ? Files.readString(file) : "")
                    .results()
                    .map(MatchResult::group)
                    .map(Integer::valueOf)
                    .findFirst()
                    .orElse(otherwise);
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
    }
}
