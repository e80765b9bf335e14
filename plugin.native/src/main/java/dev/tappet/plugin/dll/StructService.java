package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Layout;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Structs for other plugins. */
@Component
public final class StructService implements NativeMemory {
    @Override
    public NativeStruct create(ScriptContext context, String description) {
        Layout layout = layout(context, description);
        return new Struct(layout, Block.allocate(layout.size()));
    }

    @Override
    public @Nullable NativeStruct overlay(ScriptContext context, String description, Object structOrPointer) {
        Layout layout = layout(context, description);
        if (structOrPointer instanceof NativeStruct struct && struct.size() < layout.size()) {
            return null;
        }
        long address = Values.toLong(
                structOrPointer instanceof NativeStruct struct ? struct.address(context) : structOrPointer);
        Block block = address == 0 ? null : NativeState.of(context).blockAt(address, layout.size());
        return block == null || block.memory().limit() < layout.size() ? null : new Struct(layout, block);
    }

    @Override
    public ByteBuffer bytesAt(ScriptContext context, long address, int size) {
        return NativeState.of(context).blockAt(address, size).memory();
    }

    @Override
    public long allocate(ScriptContext context, long size, boolean executable) {
        NativeState state = NativeState.of(context);
        return state.allocations().allocate(state, size, executable);
    }

    @Override
    public int sizeOf(ScriptContext context, long address) {
        return NativeState.of(context).allocations().sizeOf(address);
    }

    @Override
    public boolean free(ScriptContext context, long address) {
        return NativeState.of(context).allocations().free(address);
    }

    private static Layout layout(ScriptContext context, String description) {
        try {
            return NativeState.of(context).layout(description);
        } catch (Layout.Invalid e) {
            throw new IllegalArgumentException("this describes no struct: " + description, e);
        }
    }
}
