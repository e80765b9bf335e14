package dev.tappet.plugin.kernel32;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import java.io.IOException;
import java.nio.ByteBuffer;

/** What {@code ReadFile} and {@code WriteFile} take: a file, a pipe or a standard stream. */
abstract class Port extends KernelObject {
    static final int DISK = 1;
    static final int CHARACTERS = 2;
    static final int PIPE = 3;

    /** As {@code GetFileType} gives it. */
    abstract int type();

    /** Waits for at least a byte, unless a file has ended. */
    void read(ScriptContext context, ByteBuffer into) throws IOException {
        throw new DllError(DllError.ACCESS_DENIED);
    }

    void write(ScriptContext context, ByteBuffer from) throws IOException {
        throw new DllError(DllError.ACCESS_DENIED);
    }

    /** For a child's output, on a thread that is not the script's. */
    void writeInBackground(ByteBuffer from) throws IOException {
        throw new DllError(DllError.ACCESS_DENIED);
    }
}
