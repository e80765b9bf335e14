package dev.tappet.api.memory;

import dev.tappet.api.ScriptContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** The service by which a platform loads and calls native libraries. A mistake here can end the whole process. */
@ConsumerType
public interface NativeCode {
    /** A type of C. */
    enum CType {
        VOID,
        UINT8,
        INT16,
        UINT16,
        INT32,
        UINT32,
        INT64,
        FLOAT,
        DOUBLE,
        POINTER,
        /** A struct that is passed by value. */
        STRUCT
    }

    /** A loaded library. It stays loaded, since other runs may share it. */
    interface Library {
        /** The address of a function, or 0. */
        long function(String name);
    }

    /** The types of a call, prepared once for any number of calls. */
    interface Signature {
        /** Takes the addresses of the function, of room for its result, and of an array of its arguments' addresses. */
        void call(long function, long result, long arguments);

        void free();
    }

    /** Java code that native code can call, for as long as this object can be reached. */
    interface Callback {
        long address();
    }

    /** The library that a script means by a name such as {@code foo.dll}, or {@code null}. */
    @Nullable
    Library load(ScriptContext context, String name);

    /** {@code structs} has the members of each {@link CType#STRUCT} among the parameters. */
    Signature prepare(CType result, List<CType> parameters, List<List<CType>> structs);

    /** As {@link #prepare}, for machine code that was written for Windows. */
    Signature prepareAsOnWindows(CType result, List<CType> parameters, List<List<CType>> structs);

    /** Lets memory be run as machine code for Windows, and returns whether this system and processor allow that. */
    boolean makeExecutable(long address, int size);

    /** {@code body} is called on any thread, with a number for each parameter. It must not throw. */
    Callback callback(CType result, List<CType> parameters, Function<Object[], Number> body);

    /** Where a direct buffer's memory is. */
    long addressOf(ByteBuffer direct);

    /** The memory at an address, in the machine's order. It ends early where the system says that nothing is mapped. */
    ByteBuffer memoryAt(long address, int size);

    /** Fills memory with zeros. */
    void clear(long address, int size);
}
