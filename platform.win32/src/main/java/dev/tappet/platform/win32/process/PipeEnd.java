package dev.tappet.platform.win32.process;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.ptr.IntByReference;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Owned;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Predicate;

/** Our end of a pipe to a child. Its handle is closed only once no thread is in a call with it. */
final class PipeEnd {
    private static final int CANCEL_TRIES = 200;

    private final Owned pipe;
    private int calls;
    private boolean closed;

    PipeEnd(Owned pipe) {
        this.pipe = pipe;
    }

    InputStream forReading() {
        return new InputStream() {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                byte[] chunk = new byte[length];
                int count = 0;
                // A child that writes no bytes makes a read return none.
                while (count == 0 && length > 0) {
                    count = transfer(done -> Kernel32.INSTANCE.ReadFile(pipe.handle(), chunk, length, done, null));
                }
                System.arraycopy(chunk, 0, into, offset, Math.max(count, 0));
                return count;
            }

            @Override
            public void close() {
                shut();
            }
        };
    }

    OutputStream forWriting() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] from, int offset, int length) throws IOException {
                byte[] chunk = Arrays.copyOfRange(from, offset, offset + length);
                if (transfer(done -> Kernel32.INSTANCE.WriteFile(pipe.handle(), chunk, length, done, null)) != length) {
                    throw new IOException("the program no longer reads its input");
                }
            }

            @Override
            public void close() {
                shut();
            }
        };
    }

    /** The bytes moved, or -1 once either end is closed. */
    private int transfer(Predicate<IntByReference> call) {
        synchronized (this) {
            if (closed) {
                return -1;
            }
            calls++;
        }
        IntByReference done = new IntByReference();
        boolean succeeded = call.test(done);
        synchronized (this) {
            calls--;
            closed |= !succeeded;
            if (closed && calls == 0) {
                pipe.close();
            }
        }
        return succeeded ? done.getValue() : -1;
    }

    private synchronized void shut() {
        if (!closed && calls == 0) {
            pipe.close();
        }
        closed = true;
        // There is nothing to cancel while a thread is still on its way into its call, which would then block.
        for (int tries = 0;
                calls > 0 && tries < CANCEL_TRIES && !Dlls.Kernel.DLL.cancelIoEx(pipe.handle(), 0);
                tries++) {
            try {
                wait(1);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }
}
