package dev.tappet.api.memory;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptObject;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The value of {@code DllStructCreate}. Its memory lasts for as long as it can be reached. */
@ProviderType
public interface NativeStruct extends ScriptObject {
    /** In bytes. */
    int size();

    /**
     * Its bytes, to read and write, in the machine's order. They end early if it lies over too little memory. Do not keep
     * the buffer, since they move when {@link #address} is first asked for.
     */
    ByteBuffer bytes();

    /** Where native code finds it. */
    Pointer address(ScriptContext context);

    /** Each element, as {@code DllStructGetData} reads it without an index. */
    List<Object> values();

    /**
     * For a debugger: each element by its name, or else its number. An array of numbers gives its first thousand, as
     * {@code name[1]} and so on.
     */
    Map<String, Reference> fields();

    /** Stores an element, counted from 1, as {@code DllStructSetData} does without an index. */
    void setValue(int element, Object value);
}
