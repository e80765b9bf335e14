package dev.tappet.plugin.handles;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Gives each run a {@link HandleTable}. */
@Component
public final class HandleService implements Handles {
    @Override
    public Pointer open(ScriptContext context, Object resource, Class<?> maker) {
        return HandleTable.of(context).open(resource, maker);
    }

    @Override
    public <T> @Nullable T find(ScriptContext context, Object handle, Class<T> type) {
        Object resource = HandleTable.of(context).find(Values.toLong(handle));
        return type.isInstance(resource) ? type.cast(resource) : null;
    }

    @Override
    public boolean close(ScriptContext context, Object handle, Class<?> type) {
        boolean found = find(context, handle, type) != null;
        if (found) {
            HandleTable.of(context).close(Values.toLong(handle));
        }
        return found;
    }
}
