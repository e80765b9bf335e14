package dev.tappet.platform.ffi;

import com.sun.jna.Pointer;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeCode;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** JNA's native part is loaded by the first call, and not when this is activated. */
@Component
public final class JnaCode implements NativeCode {
    @Override
    public @Nullable Library load(ScriptContext context, String name) {
        return new LibrarySearch(context).load(name);
    }

    @Override
    public Signature prepare(CType result, List<CType> parameters, List<List<CType>> structs) {
        return new CallInterface(CallInterface.DEFAULT_ABI, result, parameters, structs);
    }

    @Override
    public Signature prepareAsOnWindows(CType result, List<CType> parameters, List<List<CType>> structs) {
        return new CallInterface(CallInterface.WINDOWS_ABI, result, parameters, structs);
    }

    @Override
    public boolean makeExecutable(long address, int size) {
        return MappedMemory.makeExecutable(address, size);
    }

    @Override
    public Callback callback(CType result, List<CType> parameters, Function<Object[], Number> body) {
        return new JnaCallback(result, parameters, body);
    }

    @Override
    public long addressOf(ByteBuffer direct) {
        return MappedMemory.addressOf(direct);
    }

    @Override
    public ByteBuffer memoryAt(long address, int size) {
        return MappedMemory.mappedAt(address, size);
    }

    @Override
    public void clear(long address, int size) {
        new Pointer(address).clear(size);
    }
}
