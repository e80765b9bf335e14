package dev.tappet.plugin.process;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.StreamText;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.text.Utf8;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The standard streams of programs that {@code Run} started. */
@Component(service = FunctionLibrary.class)
public final class StreamFunctions implements FunctionLibrary {
    private static final int NOT_REDIRECTED = 1;
    private static final int ENDED = 2;

    @Needs(services = ProcessService.class)
    @Builtin(name = "StdoutRead", doc = """
            Returns what a program has written since the last read, without waiting for more.
            It must have been started by Run with option 2 or 8. @extended is the number of bytes. Once the program \
            has ended and all is read, @error is 2. Peeking leaves the data to be read again. Text is taken as UTF-8, \
            or as ANSI if it is not valid.""")
    public Object readOutput(
            ScriptContext context, long pid, @Default("False") boolean peek, @Default("False") boolean binary) {
        return read(context, pid, Child.STDOUT, peek, binary);
    }

    @Needs(services = ProcessService.class)
    @Builtin(name = "StderrRead", doc = """
            Returns what a program has written to its error stream since the last read.
            It must have been started by Run with option 4. In all else it is like StdoutRead.""")
    public Object readErrors(
            ScriptContext context, long pid, @Default("False") boolean peek, @Default("False") boolean binary) {
        return read(context, pid, Child.STDERR, peek, binary);
    }

    @Builtin(name = "StdinWrite", doc = """
            Writes text, as UTF-8, or binary data to a program, and returns the number of bytes.
            It must have been started by Run with option 1; otherwise @error is set. The call waits while the program \
            is not reading. Without data it closes the stream, and the program sees the end of its input.""")
    public int write(ScriptContext context, long pid, @Nullable Object data) {
        Child child = Children.of(context).get(pid);
        OutputStream input = child == null ? null : child.input();
        if (child == null || input == null) {
            return context.fail(child != null && child.hasOpenStreams() ? NOT_REDIRECTED : ENDED, data == null ? 1 : 0);
        }
        if (data == null) {
            child.closeInput();
            return 1;
        }
        byte[] bytes = data instanceof Binary binary ? binary.toByteArray() : Utf8.encode(Values.toText(data));
        // A blocked write cannot be interrupted, and the script must remain stoppable.
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        Child.background(() -> {
            written.complete(writeAll(input, bytes));
            context.wake();
        });
        context.await(written::isDone, 1000, -1);
        return written.join() ? bytes.length : 0;
    }

    @Builtin(name = "StdioClose", doc = """
            Closes the streams to and from a program, and drops what is unread.
            Returns 1, or 0 if it had none open.""")
    public int close(ScriptContext context, long pid) {
        Child child = Children.of(context).get(pid);
        if (child == null || !child.hasOpenStreams()) {
            return 0;
        }
        child.closeStreams();
        return 1;
    }

    private static boolean writeAll(OutputStream input, byte[] bytes) {
        try {
            input.write(bytes);
            input.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Object read(ScriptContext context, long pid, int stream, boolean peek, boolean binary) {
        Child child = Children.of(context).get(pid);
        Spool spool = child == null ? null : child.spool(stream);
        if (child == null || spool == null) {
            return context.fail(child != null && child.hasOpenStreams() ? NOT_REDIRECTED : ENDED, "");
        }
        if (child.hasEnded(context.service(ProcessService.class))) {
            spool.catchUp(context);
        }
        try {
            boolean ended = spool.hasEnded();
            byte[] bytes = spool.peek();
            if (bytes.length == 0 && ended) {
                return context.fail(ENDED, "");
            }
            int whole = binary ? bytes.length : StreamText.wholeLength(bytes);
            int count = ended && (whole == 0 || bytes.length < Spool.LARGEST_READ) ? bytes.length : whole;
            if (!peek) {
                spool.skip(count);
            }
            context.setExtended(count);
            return binary ? Binary.wrap(bytes) : StreamText.decode(bytes, count);
        } catch (IOException e) {
            context.warnOnce("the output of process " + pid + " cannot be kept: " + e.getMessage());
            return context.fail(ENDED, "");
        }
    }
}
