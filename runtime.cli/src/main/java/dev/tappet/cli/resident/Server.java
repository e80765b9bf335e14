package dev.tappet.cli.resident;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.text.Ansi;
import dev.tappet.core.command.Caller;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.Job;
import dev.tappet.core.command.JobLog;
import dev.tappet.core.command.JobTable;
import dev.tappet.core.home.Problems;
import dev.tappet.launcher.spi.Threads;
import dev.tappet.launcher.spi.Wire;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Listens on the home's socket, and gives each client a {@link ClientConnection}. */
public final class Server {
    /** The command line that ends the server. */
    public static final List<String> STOP = List.of("stop");

    private final Commands commands;
    private final Invocation invocation;
    private final Path socket;
    private final Set<ClientConnection> connections = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);

    public Server(Commands commands, Invocation invocation) {
        this.commands = commands;
        this.invocation = invocation;
        this.socket = Wire.socket(invocation.home());
    }

    /** Returns when it has been told to stop and its scripts have ended. */
    public void serve() {
        try (FileChannel lock = lockFolder()) {
            // The lock, which dies with its process, tells whether a server is alive. A socket's file does not.
            if (lock.tryLock() == null) {
                throw new CommandException("a resident container is already running on " + invocation.home());
            }
            Files.deleteIfExists(socket);
            listen();
            endScripts();
        } catch (IOException e) {
            throw Problems.cannot("serve on " + socket, e);
        } finally {
            stopped.countDown();
        }
        // Whoever asked for the stop is still to be answered.
        connections.forEach(ClientConnection::awaitFarewell);
    }

    /** Runs a client's command. */
    int run(Caller caller, List<String> arguments, Map<String, String> environment) {
        String ours = invocation.environment().getOrDefault(Ansi.SETTING, "");
        if (!environment.getOrDefault(Ansi.SETTING, "").equalsIgnoreCase(ours)) {
            String message = "the resident container was started with another " + Ansi.SETTING
                    + "; restart it, or run without --attach";
            return Commands.report(caller.err(), new CommandException(message), false);
        }
        return commands.run(caller, arguments);
    }

    /** Makes a client's command a job that consoles see. A console itself is none. */
    void list(Job job, List<String> arguments, JobLog log) {
        if (arguments.indexOf("console") != 0) {
            JobTable jobs = commands.jobs();
            jobs.add(new JobTable.Entry(jobs.nextNumber(), String.join(" ", arguments), job, log, true));
        }
    }

    /** Returns when another server could start. */
    void stop() throws InterruptedException {
        stopping.countDown();
        stopped.await();
    }

    void forget(ClientConnection connection) {
        connections.remove(connection);
    }

    private FileChannel lockFolder() throws IOException {
        Path folder = Files.createDirectories(Objects.requireNonNull(socket.getParent()));
        restrict(folder, "rwx------");
        return FileChannel.open(folder.resolve("serve.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private void listen() throws IOException {
        try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            listener.bind(UnixDomainSocketAddress.of(socket));
            restrict(socket, "rw-------");
            invocation.onSignal(signal -> stopping.countDown());
            Threads.start("tappet-accept", () -> accept(listener));
            invocation.out().println("Serving on " + socket);
            stopping.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Files.deleteIfExists(socket);
        }
    }

    private void accept(ServerSocketChannel listener) {
        while (listener.isOpen()) {
            try {
                ClientConnection connection = new ClientConnection(this, new Wire(listener.accept()));
                connections.add(connection);
                Threads.start("tappet-client", connection);
            } catch (IOException | OutOfMemoryError e) {
                // Closed, or short of descriptors or memory until a script ends.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
        }
    }

    private void endScripts() {
        Stream<Job> ofConsoles =
                commands.jobs().all().stream().filter(JobTable.Entry::resident).map(JobTable.Entry::job);
        Job.terminate(Stream.concat(connections.stream().map(ClientConnection::job), ofConsoles)
                .filter(Objects::nonNull)
                .distinct()
                .toList());
    }

    private static void restrict(Path file, String permissions) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
        }
    }
}
