package dev.tappet.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Invocation;
import dev.tappet.core.home.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;
import org.jspecify.annotations.Nullable;

/** Commands from a pipe or a file: no prompt, no colour, and no input for scripts, which would eat the commands. */
class PipedScreen implements Screen {
    private final Invocation invocation;
    private final BufferedReader lines;

    PipedScreen(Invocation invocation) {
        this.invocation = invocation;
        this.lines = new BufferedReader(new InputStreamReader(invocation.in(), UTF_8));
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public @Nullable String readLine(Prompt prompt) throws Cancelled {
        try {
            String line = lines.readLine();
            return line != null && line.startsWith("\uFEFF") ? line.substring(1) : line;
        } catch (ClosedChannelException | InterruptedIOException e) {
            // The console was told to end.
            return null;
        } catch (IOException e) {
            throw Problems.cannot("read commands", e);
        }
    }

    @Override
    public InputStream input() {
        return InputStream.nullInputStream();
    }

    @Override
    public void show(String text) {
        invocation.out().print(text);
    }

    @Override
    public void showError(String text) {
        invocation.err().print(text);
    }

    @Override
    public void onInterrupt(Runnable handler) {}

    @Override
    public void close() {}
}
