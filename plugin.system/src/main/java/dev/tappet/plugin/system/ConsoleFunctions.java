package dev.tappet.plugin.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;

/** Standard input, output and error. */
@Component(service = FunctionLibrary.class)
public final class ConsoleFunctions implements FunctionLibrary {
    private static final int END_OF_INPUT = 2;
    /** The exit code of a program that SIGPIPE ends, as after {@code | head -1}. */
    private static final int BROKEN_PIPE = 141;

    @Builtin(name = "ConsoleWrite", doc = """
            Writes text or binary data to standard output, and returns the number of characters or bytes written. \
            Text is UTF-8 and ends at the first Chr(0). No line end is added. @error and @extended stay as they were.""")
    public int write(ScriptContext context, Object data) {
        context.keepError();
        try {
            return send(context.out(), data);
        } catch (IOException e) {
            context.checkStopped();
            // Carrying on would leave a script that prints in a loop running for ever, unseen.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                context.exit(BROKEN_PIPE);
            }
            throw new ScriptError("cannot write to standard output: " + e.getMessage(), null, e);
        }
    }

    @Builtin(name = "ConsoleWriteError", doc = """
            Writes text or binary data to standard error, and returns the number of characters or bytes written. \
            Text is UTF-8 and ends at the first Chr(0). No line end is added. @error and @extended stay as they were.""")
    public int writeError(ScriptContext context, Object data) {
        context.keepError();
        try {
            return send(context.err(), data);
        } catch (IOException e) {
            context.checkStopped();
            return 0;
        }
    }

    @Builtin(name = "ConsoleRead", doc = """
            Returns what has arrived on standard input, without waiting for more. Call it in a loop until @error is \
            2, which marks the end of the input. @extended is the number of characters or bytes returned. With peek, \
            the data stays to be read again. With binary, the result is Binary rather than text.""")
    public Object read(ScriptContext context, @Default("False") boolean peek, @Default("False") boolean binary) {
        ConsoleInput input = context.state(ConsoleInput.class, () -> new ConsoleInput(context.in()));
        input.collect();
        context.checkStopped();
        if (input.isExhausted()) {
            return context.fail(END_OF_INPUT, "");
        } else if (binary) {
            byte[] bytes = input.bytes(peek);
            context.setExtended(bytes.length);
            return Binary.wrap(bytes);
        }
        String text = input.text(peek);
        context.setExtended(text.length());
        return text;
    }

    private static int send(OutputStream stream, Object data) throws IOException {
        int count;
        if (data instanceof Binary binary) {
            stream.write(binary.toByteArray());
            count = binary.length();
        } else {
            String text = Values.toText(data);
            int end = text.indexOf('\0');
            count = end < 0 ? text.length() : end;
            stream.write(TextEncoding.UTF8.encode(text.substring(0, count)));
        }
        stream.flush();
        return count;
    }
}
