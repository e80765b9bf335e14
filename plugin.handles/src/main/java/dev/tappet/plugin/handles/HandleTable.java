package dev.tappet.plugin.handles;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Pointer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run's open handles, the oldest first. */
final class HandleTable implements RunState {
    /** A script that forgets to release its pictures must not take the memory of the others in its container. */
    private static final long MOST_BYTES =
            Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 2);

    private record Entry(Object resource, long bytes, Runnable unpin) {}

    private final ScriptContext context;
    private final Map<Long, Entry> entries = new LinkedHashMap<>();
    private long bytes;

    private HandleTable(ScriptContext context) {
        this.context = context;
    }

    static HandleTable of(ScriptContext context) {
        return context.state(HandleTable.class, () -> new HandleTable(context));
    }

    Pointer open(Object resource, Class<?> maker, @Nullable SystemPictures system) {
        Object content = resource instanceof Icon icon ? icon.bitmap() : resource;
        long size = content instanceof Bitmap bitmap ? (long) Integer.BYTES * bitmap.size() : 0;
        if (bytes + size > MOST_BYTES) {
            List.copyOf(entries.keySet()).stream()
                    .filter(handle -> find(handle) instanceof SystemPicture picture && picture.read() == null)
                    .forEach(this::close);
        }
        if (bytes + size > MOST_BYTES) {
            context.warnOnce(
                    "too many pictures are held; release each with _WinAPI_DeleteObject or _WinAPI_DestroyIcon");
            return Pointer.NULL;
        }
        if (system != null && content instanceof Bitmap bitmap) {
            boolean isIcon = resource instanceof Icon;
            long own = system.create(bitmap, isIcon);
            return own == 0 ? Pointer.NULL : keep(own, new SystemPicture(system, own, isIcon), size, maker);
        }
        long handle = HandleNumbers.next();
        while (entries.containsKey(handle)) {
            handle = HandleNumbers.next();
        }
        return keep(handle, resource, size, maker);
    }

    private Pointer keep(long handle, Object resource, long size, Class<?> maker) {
        // The system gives a number again once the script has released it there.
        Entry stale = entries.put(handle, new Entry(resource, size, context.pin(maker)));
        if (stale != null) {
            stale.unpin.run();
        }
        bytes += size - (stale == null ? 0 : stale.bytes);
        return new Pointer(handle);
    }

    @Nullable
    Object find(long handle) {
        Entry entry = entries.get(handle);
        return entry == null ? null : entry.resource;
    }

    void close(long handle) {
        Entry entry = entries.remove(handle);
        if (entry == null) {
            return;
        }
        bytes -= entry.bytes;
        try {
            if (entry.resource instanceof AutoCloseable closeable) {
                closeable.close();
            }
        } catch (Exception e) {
            context.warnOnce("what a handle stood for could not be released: " + e.getMessage());
        } finally {
            entry.unpin.run();
        }
    }

    @Override
    public boolean inUse() {
        return !entries.isEmpty();
    }

    /** Latest first, since a later one may lean on an earlier one. */
    @Override
    public void close() {
        List<Long> handles = new ArrayList<>(entries.keySet());
        Collections.reverse(handles);
        handles.forEach(this::close);
    }
}
