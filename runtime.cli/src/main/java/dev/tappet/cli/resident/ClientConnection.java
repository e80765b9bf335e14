package dev.tappet.cli.resident;

import dev.tappet.api.command.Invocation;
import dev.tappet.core.command.Caller;
import dev.tappet.core.command.Job;
import dev.tappet.core.command.JobLog;
import dev.tappet.launcher.spi.Threads;
import dev.tappet.launcher.spi.Wire;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One client: runs its command as a job, and passes on its input and signals until either side is done. */
final class ClientConnection implements Runnable {
    private final Server server;
    private final Wire wire;
    private final Outbox outbox;
    private final RemoteInput input;
    private volatile @Nullable Job job;

    ClientConnection(Server server, Wire wire) {
        this.server = server;
        this.wire = wire;
        this.outbox = new Outbox(wire);
        this.input = new RemoteInput(outbox);
    }

    /** Its script, if it has one. */
    @Nullable
    Job job() {
        return job;
    }

    /** Gives the exit code a moment to reach the client. */
    void awaitFarewell() {
        outbox.awaitEmpty();
    }

    @Override
    public void run() {
        try (wire) {
            wire.greet();
            List<String> request = wire.receive().texts();
            int end = 2 + Integer.parseInt(request.get(1));
            List<String> arguments = request.subList(2, end);
            Threads.start("tappet-output", outbox);
            if (arguments.equals(Server.STOP)) {
                server.stop();
                outbox.finish(0);
                awaitFarewell();
            } else {
                relay(start(Path.of(request.get(0)), arguments, request.subList(end, request.size())));
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The client has gone, or is not one. Either way there is no one to tell.
            abandon();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            outbox.close();
            server.forget(this);
        }
    }

    private Job start(Path directory, List<String> arguments, List<String> variables) {
        Map<String, String> environment = new HashMap<>();
        for (int i = 0; i < variables.size(); i += 2) {
            environment.put(variables.get(i), variables.get(i + 1));
        }
        JobLog log = new JobLog();
        OutputStream out = new BufferedOutputStream(log.beside(outbox.stream(Wire.Kind.OUTPUT)));
        Caller caller = new Caller(directory, environment, input, out, log.beside(outbox.stream(Wire.Kind.ERROR)));
        Job started = Job.start(caller, () -> {
            int exitCode = 1;
            try {
                exitCode = server.run(caller, arguments, environment);
                return exitCode;
            } finally {
                outbox.finish(exitCode);
            }
        });
        job = started;
        server.list(started, arguments, log);
        return started;
    }

    /** Ends, by an exception, when the client hangs up. */
    private void relay(Job running) throws IOException {
        while (true) {
            Wire.Frame frame = wire.receive();
            switch (frame.kind()) {
                case SIGNAL ->
                    running.signal(frame.number() == 0 ? Invocation.Signal.INTERRUPT : Invocation.Signal.TERMINATE);
                case INPUT -> input.receive(frame.bytes());
                case AVAILABLE -> input.receiveAvailable(frame.number());
                case OUTPUT -> outbox.breakOutput();
                default -> throw new ProtocolException("the client sent " + frame.kind());
            }
        }
    }

    private void abandon() {
        outbox.close();
        input.close();
        Job running = job;
        if (running != null && !running.hasEnded()) {
            Job.terminate(List.of(running));
        }
    }
}
