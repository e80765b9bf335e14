package dev.tappet.plugin.process;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.ProcessService.Pipe;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program that the script started, with the streams that it asked for. */
final class Child {
    static final int STDIN = 1;
    static final int STDOUT = 2;
    static final int STDERR = 4;
    static final int MERGED = 8;
    static final int INHERIT = 0x10;
    static final int NEW_CONSOLE = 0x10000;

    private static final long RELAY_MILLISECONDS = 2000;

    private final Process process;
    private final List<Thread> relays = new ArrayList<>();
    private @Nullable OutputStream input;
    private @Nullable Spool output;
    private @Nullable Spool errors;

    private Child(Process process) {
        this.process = process;
    }

    static boolean inherits(int flags) {
        return (flags & (STDIN | STDOUT | STDERR | MERGED | INHERIT)) == INHERIT;
    }

    static Set<Pipe> pipes(int flags) {
        int wanted = inherits(flags) ? STDIN | STDOUT | STDERR : flags;
        Set<Pipe> pipes = EnumSet.noneOf(Pipe.class);
        if ((wanted & STDIN) != 0) {
            pipes.add(Pipe.INPUT);
        }
        if ((wanted & (STDOUT | MERGED)) != 0) {
            pipes.add(Pipe.OUTPUT);
        }
        if ((wanted & (STDERR | MERGED)) != 0) {
            pipes.add((wanted & MERGED) != 0 ? Pipe.ERRORS_AS_OUTPUT : Pipe.ERRORS);
        }
        return pipes;
    }

    /** Takes charge of a process that was started with the {@link #pipes} of these flags. */
    static Child adopt(ScriptContext context, Process process, int flags) {
        Child child = new Child(process);
        if (inherits(flags)) {
            child.inherit(context);
            return child;
        }
        Set<Pipe> pipes = pipes(flags);
        child.output = pipes.contains(Pipe.OUTPUT) ? Spool.of(process.getInputStream()) : null;
        child.errors = pipes.contains(Pipe.ERRORS) ? Spool.of(process.getErrorStream()) : null;
        if (pipes.contains(Pipe.INPUT)) {
            child.input = process.getOutputStream();
        } else {
            closeQuietly(process.getOutputStream());
        }
        return child;
    }

    long pid() {
        return process.pid();
    }

    /** It knows sooner than {@link #isAlive}. */
    boolean hasEnded(ProcessService processes) {
        return processes.hasEnded(process);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Waits for it to end, and returns its exit code, or nothing if the time ran out. */
    OptionalInt awaitExit(ScriptContext context, long timeoutMilliseconds) {
        CompletableFuture<?> waking = process.onExit().thenRun(context::wake);
        try {
            if (!context.await(() -> !process.isAlive(), 1000, timeoutMilliseconds)) {
                return OptionalInt.empty();
            }
        } finally {
            waking.cancel(false);
        }
        context.await(() -> relays.stream().noneMatch(Thread::isAlive), 1, RELAY_MILLISECONDS);
        return OptionalInt.of(process.exitValue());
    }

    @Nullable
    OutputStream input() {
        return input;
    }

    @Nullable
    Spool spool(int stream) {
        return stream == STDOUT ? output : errors;
    }

    boolean hasOpenStreams() {
        return (input != null && isAlive())
                || (output != null && !output.isExhausted())
                || (errors != null && !errors.isExhausted());
    }

    void closeInput() {
        OutputStream stream = input;
        input = null;
        if (stream != null) {
            // A write that the child never takes holds the stream's lock.
            background(() -> closeQuietly(stream));
        }
    }

    void closeStreams() {
        closeInput();
        Stream.of(output, errors).filter(Objects::nonNull).forEach(Spool::close);
        output = null;
        errors = null;
    }

    static Thread background(Runnable work) {
        Thread thread = new Thread(work, "tappet-child-stream");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** The run's streams need not be this process's, so they are copied and not handed down. */
    private void inherit(ScriptContext context) {
        InputStream in = context.in();
        OutputStream out = context.out();
        OutputStream err = context.err();
        relays.add(background(() -> relay(process.getInputStream(), out)));
        relays.add(background(() -> relay(process.getErrorStream(), err)));
        background(() -> {
            relay(in, process.getOutputStream());
            closeQuietly(process.getOutputStream());
        });
    }

    private static void relay(InputStream from, OutputStream to) {
        byte[] chunk = new byte[1 << 13];
        try {
            for (int count = from.read(chunk); count >= 0; count = from.read(chunk)) {
                to.write(chunk, 0, count);
                to.flush();
            }
        } catch (IOException e) {
            // One end has gone, which is how a relay ends.
        }
    }

    private static void closeQuietly(OutputStream stream) {
        try {
            stream.close();
        } catch (IOException e) {
            // The child has closed its end already.
        }
    }
}
