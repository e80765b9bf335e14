package dev.tappet.plugin.jobs.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.jobs.model.Problems;
import dev.tappet.plugin.jobs.worker.Wire.Ending;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A process that runs one script after another for a worker. A script that crashes it, fills its memory or cannot be
 * stopped costs no other job anything. It ends when its input does, so it never outlives the worker.
 */
final class Runner {
    private static final int CHUNK = 8192;
    private static final int SECONDS_TO_START = 120;
    private static final Duration TIME_TO_END = Duration.ofSeconds(10);

    private final Process process;
    private final ExecutorService threads;
    private final DataOutputStream requests;
    private final InputStream out;
    private final InputStream err;
    /** Its first byte comes nowhere else in it, so a failed match never has to go back. */
    private final byte[] mark;

    private Runner(Process process, ExecutorService threads, String mark) {
        this.process = process;
        this.threads = threads;
        this.requests = new DataOutputStream(process.getOutputStream());
        this.out = new BufferedInputStream(process.getInputStream());
        this.err = new BufferedInputStream(process.getErrorStream());
        this.mark = mark.getBytes(UTF_8);
    }

    /** Returns when it is ready for a script. */
    static Runner start(Invocation invocation, boolean virtualDisplay, ExecutorService threads) {
        String mark = "\1" + UUID.randomUUID();
        ProcessBuilder command = virtualDisplay
                ? Children.tappet(invocation, "worker", ScriptHost.OPTION, "--virtual-display")
                : Children.tappet(invocation, "worker", ScriptHost.OPTION);
        Runner runner;
        try {
            runner = new Runner(command.start(), threads, mark);
        } catch (IOException e) {
            throw Problems.cannot("start " + command.command().get(0), e);
        }
        runner.send(to -> to.writeUTF(mark));
        Transcript complaints = new Transcript(CHUNK);
        Ending greeting = runner.listen(complaints, complaints)
                .completeOnTimeout(new Ending(0, "it does not answer", "", 0), SECONDS_TO_START, TimeUnit.SECONDS)
                .join();
        if (greeting.error().isEmpty() && greeting.exitCode() == Wire.VERSION) {
            return runner;
        }
        runner.kill();
        throw new CommandException(
                greeting.error().isEmpty()
                        ? "the plugin jobs has changed too much for this worker; start the worker again"
                        : "cannot start a process for jobs: "
                                + (complaints.lastLine().isEmpty()
                                        ? greeting.error()
                                        : complaints.lastLine().replace("tappet: ", "")));
    }

    CompletableFuture<Ending> run(Wire.Task task, Transcript output, Transcript errors) {
        CompletableFuture<Ending> ending = listen(output, errors);
        send(to -> {
            to.write(Wire.RUN);
            task.write(to);
        });
        return ending;
    }

    /** Stops the script, and the second time its exit functions. */
    void stop() {
        send(to -> to.write(Wire.STOP));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Lets it end. Programs that its scripts have left running go on, unless their display ends with it. */
    void close() {
        send(DataOutputStream::close);
        if (!Children.await(process.onExit(), TIME_TO_END)) {
            kill();
        }
    }

    /** Ends it and the programs that its scripts have started. Those are asked, so that a display can tidy up. */
    void kill() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    private CompletableFuture<Ending> listen(Transcript output, Transcript errors) {
        return Children.start(threads, () -> {
                    if (copyToMark(out, output)) {
                        return Ending.read(new DataInputStream(out));
                    }
                    throw new IOException("it has ended");
                })
                .exceptionally(failure -> crash())
                .thenCombine(
                        Children.start(threads, () -> copyToMark(err, errors)).exceptionally(failure -> false),
                        (ending, marked) -> ending);
    }

    private Ending crash() {
        close();
        int code = process.exitValue();
        return new Ending(code == 0 ? 1 : code, "the process that ran it ended unexpectedly, with code " + code, "", 0);
    }

    /** Tells whether the mark came before the stream's end. What follows the mark stays unread. */
    private boolean copyToMark(InputStream from, Transcript to) throws IOException {
        byte[] chunk = new byte[CHUNK];
        byte[] text = new byte[CHUNK + mark.length];
        int matched = 0;
        while (matched < mark.length) {
            from.mark(CHUNK);
            int count = from.read(chunk);
            if (count < 0) {
                return false;
            }
            int length = 0;
            int at = 0;
            for (; at < count && matched < mark.length; at++) {
                if (matched > 0 && chunk[at] != mark[matched]) {
                    System.arraycopy(mark, 0, text, length, matched);
                    length += matched;
                    matched = 0;
                }
                if (chunk[at] == mark[matched]) {
                    matched++;
                } else {
                    text[length++] = chunk[at];
                }
            }
            to.add(text, length);
            from.reset();
            from.skipNBytes(at);
        }
        return true;
    }

    private void send(Request request) {
        try {
            request.writeTo(requests);
            requests.flush();
        } catch (IOException e) {
            // It has ended, which the end of its output shows too.
        }
    }

    private interface Request {
        void writeTo(DataOutputStream to) throws IOException;
    }
}
