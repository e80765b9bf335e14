package dev.tappet.core.command;

import dev.tappet.api.command.Invocation;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Whoever gives a command: the process itself, the console, or a client of the resident container. */
public final class Caller {
    private final Path workingDirectory;
    private final Map<String, String> environment;
    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private boolean isProcess;
    private @Nullable Consumer<Invocation.Signal> handler;
    private Invocation.@Nullable Signal unheard;

    public Caller(
            Path workingDirectory,
            Map<String, String> environment,
            InputStream in,
            OutputStream out,
            OutputStream err) {
        this.workingDirectory = workingDirectory;
        this.environment = environment;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Says that this is the command line of the process itself, which ends with the command. */
    public void markAsProcess() {
        isProcess = true;
    }

    boolean isProcess() {
        return isProcess;
    }

    /** From any thread: signals the command, and tells whether it is listening. If not yet, it hears when it begins to. */
    public boolean signal(Invocation.Signal signal) {
        Consumer<Invocation.Signal> current;
        synchronized (this) {
            current = handler;
            unheard = current == null ? signal : null;
        }
        if (current != null) {
            current.accept(signal);
        }
        return current != null;
    }

    void onSignal(@Nullable Consumer<Invocation.Signal> next) {
        Invocation.Signal early;
        synchronized (this) {
            handler = next;
            early = unheard;
        }
        if (early != null) {
            signal(early);
        }
    }

    Path workingDirectory() {
        return workingDirectory;
    }

    Map<String, String> environment() {
        return environment;
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    public OutputStream err() {
        return err;
    }
}
