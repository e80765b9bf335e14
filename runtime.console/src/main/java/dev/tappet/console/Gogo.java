package dev.tappet.console;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.TreeSet;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;

/** A Gogo session, for Felix's commands and any that a plugin registers. */
final class Gogo implements AutoCloseable {
    private final CommandSession session;
    private volatile PrintStream out;

    Gogo(CommandProcessor processor, Invocation invocation) {
        this.out = invocation.out();
        OutputStream current = new OutputStream() {
            @Override
            public void write(int value) {
                out.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                out.write(bytes, offset, length);
            }
        };
        this.session = processor.createSession(InputStream.nullInputStream(), current, invocation.err());
    }

    /** Each command, with its scope and without. */
    Set<String> commands() {
        Set<String> names = new TreeSet<>();
        if (session.get(".commands") instanceof Set<?> scoped) {
            for (Object command : scoped) {
                String name = command.toString();
                names.add(name);
                names.add(name.substring(name.indexOf(':') + 1));
            }
        }
        return names;
    }

    /** Runs a line, prints its result, and returns an exit code. */
    int execute(String line, PrintStream output) {
        out = output;
        try {
            Object result = session.execute(line);
            if (result != null) {
                output.println(
                        session.format(result, Converter.INSPECT).toString().stripTrailing());
            }
            return 0;
        } catch (Exception e) {
            String message = e.getMessage() == null ? e.toString() : e.getMessage();
            throw new CommandException(
                    message.replaceFirst("^Cannot coerce ([\\w:]+)\\(.*", "wrong arguments; see: help $1"), e);
        }
    }

    @Override
    public void close() {
        session.close();
    }
}
