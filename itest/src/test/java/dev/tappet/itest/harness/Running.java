package dev.tappet.itest.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A process that a test started, whose output is collected as it comes. */
public final class Running {
    private static final class Collected extends ByteArrayOutputStream {
        synchronized byte[] after(int skipped) {
            return Arrays.copyOfRange(buf, skipped, count);
        }
    }

    private final Process process;
    private final String command;
    private final Collected out = new Collected();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final List<Thread> collectors;

    Running(ProcessBuilder builder) {
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        command = String.join(" ", builder.command());
        collectors = List.of(collect(process.getInputStream(), out), collect(process.getErrorStream(), err));
    }

    public long pid() {
        return process.pid();
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Standard output so far, with {@code \n} for line ends. */
    public String out() {
        return out.toString(UTF_8).replace("\r\n", "\n");
    }

    /** Standard output so far, untouched. */
    public byte[] outBytes() {
        return out.toByteArray();
    }

    /** What has come after the first bytes. */
    public byte[] outBytes(int skipped) {
        return out.after(skipped);
    }

    public String err() {
        return err.toString(UTF_8).replace("\r\n", "\n");
    }

    public Running awaitOutput(String text) {
        return await(() -> out().contains(text), text);
    }

    public Running awaitError(String text) {
        return await(() -> err().contains(text), text);
    }

    /** Writes to its standard input. */
    public Running type(String text) {
        try {
            process.getOutputStream().write(text.getBytes(UTF_8));
            process.getOutputStream().flush();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(toString(), e);
        }
    }

    /** Sends a signal such as {@code INT} or {@code TERM}. */
    public Running signal(String name) {
        new Running(new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()))
                .finish()
                .succeeded();
        return this;
    }

    /** Closes its input, and waits for it to end. */
    public Result finish() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
        return awaitExit();
    }

    /** Waits for it to end, with its input still open. */
    public Result awaitExit() {
        Await.until(this::isOver, () -> "the end of " + this);
        return new Result(process.exitValue(), out(), err());
    }

    /** As {@code kill -9}, for it and for all that it started. */
    public void kill() {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    @Override
    public String toString() {
        return command + "\n--- output:\n" + out() + "\n--- error:\n" + err();
    }

    private boolean isOver() {
        return !process.isAlive() && collectors.stream().noneMatch(Thread::isAlive);
    }

    private Running await(BooleanSupplier seen, String text) {
        Await.until(() -> isOver() || seen.getAsBoolean(), () -> '"' + text + "\" from " + this);
        assertThat(seen.getAsBoolean()).as("\"%s\" came from %s", text, this).isTrue();
        return this;
    }

    private static Thread collect(InputStream from, OutputStream to) {
        Thread thread = new Thread(() -> {
            try (from) {
                from.transferTo(to);
            } catch (IOException e) {
                // The process was killed.
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
