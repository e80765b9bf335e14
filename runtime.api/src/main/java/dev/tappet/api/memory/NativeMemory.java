package dev.tappet.api.memory;

import dev.tappet.api.ScriptContext;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that makes structs, which scripts, plugins and native code can all use. A layout is written as for
 * {@code DllStructCreate}, and a malformed one throws {@link IllegalArgumentException}. No native code is loaded until an
 * address is needed.
 */
@ProviderType
public interface NativeMemory {
    /** A struct in new, zeroed memory. */
    NativeStruct create(ScriptContext context, String layout);

    /**
     * A struct over memory that is there already, or {@code null} if there is too little: after a null pointer, in a
     * smaller struct, or on Linux where nothing is mapped.
     */
    @Nullable
    NativeStruct overlay(ScriptContext context, String layout, Object structOrPointer);

    /** Up to {@code size} bytes at an address. They end early as a struct's do. */
    ByteBuffer bytesAt(ScriptContext context, long address, int size);

    /**
     * The address of new zeroed memory, which lasts until it is freed or the run ends, or 0 if there is not that much.
     *
     * @param executable whether it is for machine code, which {@code DllCallAddress} then calls as Windows would
     */
    long allocate(ScriptContext context, long size, boolean executable);

    /** The size of what {@link #allocate} gave at this address, or -1. */
    int sizeOf(ScriptContext context, long address);

    /** Returns whether {@link #allocate} gave this address. */
    boolean free(ScriptContext context, long address);
}
