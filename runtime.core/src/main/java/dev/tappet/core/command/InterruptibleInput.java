package dev.tappet.core.command;

import dev.tappet.api.io.TerminalInput;
import java.io.Console;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A pipe or a terminal, read so that an interrupt ends the wait. That also closes it. */
@SuppressWarnings("SystemConsoleNull") // On Java 17 that is the only way to ask for a terminal.
public final class InterruptibleInput extends InputStream implements TerminalInput {
    private final FileInputStream stream;

    public InterruptibleInput(FileInputStream stream) {
        this.stream = stream;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return stream.getChannel().read(ByteBuffer.wrap(bytes, offset, length));
    }

    @Override
    public boolean isTerminal() {
        return System.console() != null;
    }

    @Override
    public @Nullable String readHidden(String prompt) {
        Console terminal = System.console();
        char[] typed = terminal == null ? null : terminal.readPassword("%s", prompt);
        return typed == null ? null : new String(typed);
    }

    @Override
    public int available() throws IOException {
        return stream.available();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
