package dev.tappet.console;

import java.io.OutputStream;
import java.io.PrintStream;

/** One command's use of a stream of the console's, which stays open when the command ends. */
final class Borrowed extends OutputStream {
    private final PrintStream stream;
    private final boolean endsLine;
    private boolean lineIsOpen;

    /** With {@code endsLine}, a last line that is open is ended, so that the prompt does not cover it. */
    Borrowed(PrintStream stream, boolean endsLine) {
        this.stream = stream;
        this.endsLine = endsLine;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        stream.write(bytes, offset, length);
        lineIsOpen = length == 0 ? lineIsOpen : bytes[offset + length - 1] != '\n';
    }

    @Override
    public void flush() {
        stream.flush();
    }

    @Override
    public void close() {
        stream.print(endsLine && lineIsOpen ? "\n" : "");
        lineIsOpen = false;
        flush();
    }
}
