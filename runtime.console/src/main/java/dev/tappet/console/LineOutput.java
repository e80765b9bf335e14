package dev.tappet.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Passes output on in whole lines, so that jobs never cut into one another's. */
final class LineOutput extends OutputStream {
    private static final int LONGEST_LINE = 1 << 16;

    private final Consumer<String> lines;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

    LineOutput(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        int whole = length;
        while (whole > 0 && bytes[offset + whole - 1] != '\n') {
            whole--;
        }
        pending.write(bytes, offset, whole);
        if (whole > 0) {
            pass("");
        }
        pending.write(bytes, offset + whole, length - whole);
        if (pending.size() > LONGEST_LINE) {
            pass("");
        }
    }

    /** Ends a last line that is still open. */
    @Override
    public synchronized void close() {
        if (pending.size() > 0) {
            pass("\n");
        }
    }

    private void pass(String ending) {
        lines.accept(pending.toString(UTF_8) + ending);
        pending.reset();
    }
}
