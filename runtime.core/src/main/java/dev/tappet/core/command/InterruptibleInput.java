package dev.tappet.core.command;

import dev.tappet.api.io.TerminalInput;
import dev.tappet.launcher.spi.Threads;
import java.io.Console;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** A pipe or a terminal, read so that an interrupt ends the wait. That also closes it. */
@SuppressWarnings("SystemConsoleNull") // On Java 17 that is the only way to ask for a terminal.
public final class InterruptibleInput extends InputStream implements TerminalInput {
    private final FileInputStream stream;
    private volatile boolean abandoned;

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
        if (File.separatorChar == '/') {
            return stream.getChannel().read(ByteBuffer.wrap(bytes, offset, length));
        } else if (abandoned) {
            throw new ClosedChannelException();
        }
        return available() > 0 ? stream.read(bytes, offset, length) : readAside(bytes, offset, length);
    }

    /** Windows cannot end a read that waits, and whoever interrupted it would wait too. So another thread is left to it. */
    private int readAside(byte[] bytes, int offset, int length) throws IOException {
        byte[] own = new byte[length];
        FutureTask<Integer> reading = new FutureTask<>(() -> stream.read(own));
        Threads.start("tappet-input", reading);
        try {
            int count = reading.get();
            System.arraycopy(own, 0, bytes, offset, Math.max(0, count));
            return count;
        } catch (ExecutionException e) {
            throw new IOException(e.getMessage(), e);
        } catch (InterruptedException e) {
            abandoned = true;
            Thread.currentThread().interrupt();
            throw new ClosedByInterruptException();
        }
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
        try {
            return abandoned ? 0 : stream.available();
        } catch (IOException e) {
            // Not every stream can tell, such as a pipe from outside Wine. Reading it shows whether it is broken.
            return 0;
        }
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
