package dev.tappet.plugin.handles;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Gives each run a {@link HandleTable}. Where the system has handles for pictures, those are used both ways: its
 * functions take a plugin's, and a plugin takes those that a script got from the system.
 */
@Component
public final class HandleService implements Handles {
    @Reference
    private volatile List<SystemPictures> systems = List.of();

    @Override
    public Pointer open(ScriptContext context, Object resource, Class<?> maker) {
        return HandleTable.of(context)
                .open(resource, maker, systems.stream().findFirst().orElse(null));
    }

    @Override
    public <T> @Nullable T find(ScriptContext context, Object handle, Class<T> type) {
        long number = Values.toLong(handle);
        Object resource = HandleTable.of(context).find(number);
        if (resource == null || resource instanceof SystemPicture) {
            resource = pictures(number, type)
                    .flatMap(picture -> Stream.ofNullable(picture.read()))
                    .findFirst()
                    .orElse(null);
        }
        return type.isInstance(resource) ? type.cast(resource) : null;
    }

    @Override
    public boolean close(ScriptContext context, Object handle, Class<?> type) {
        long number = Values.toLong(handle);
        HandleTable table = HandleTable.of(context);
        Object resource = table.find(number);
        if (resource == null) {
            return pictures(number, type).anyMatch(picture -> picture.system().release(number, picture.isIcon()));
        }
        boolean found = resource instanceof SystemPicture
                ? pictures(number, type).anyMatch(resource::equals)
                : type.isInstance(resource);
        if (found) {
            table.close(number);
        }
        return found;
    }

    /** What a number could be to the system, if it is to be of a type. */
    private Stream<SystemPicture> pictures(long number, Class<?> type) {
        return systems.stream()
                .limit(1)
                .flatMap(system -> Stream.of(Bitmap.class, Icon.class)
                        .filter(type::isAssignableFrom)
                        .map(kind -> new SystemPicture(system, number, kind == Icon.class)));
    }
}
