package dev.tappet.api.memory;

import dev.tappet.api.ScriptContext;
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
}
