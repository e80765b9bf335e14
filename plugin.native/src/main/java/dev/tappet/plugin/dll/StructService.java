package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Layout;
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

    private static Layout layout(ScriptContext context, String description) {
        try {
            return NativeState.of(context).layout(description);
        } catch (Layout.Invalid e) {
            throw new IllegalArgumentException("this describes no struct: " + description, e);
        }
    }
}
