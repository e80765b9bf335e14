package dev.tappet.plugin.stdlib.crypt;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.Map;

/** The keys and unfinished hashes of one run. */
final class CryptHandles implements RunState {
    static final String INCLUDE = "Crypt.au3";

    private final Map<Long, Object> open = new HashMap<>();
    private long lastHandle = 0x10000;

    static CryptHandles of(ScriptContext context) {
        return context.state(CryptHandles.class, CryptHandles::new);
    }

    Pointer add(Object keyOrHash) {
        open.put(++lastHandle, keyOrHash);
        return new Pointer(lastHandle);
    }

    /** What a handle stands for, or else a failure with this {@code error}. */
    <T> T get(Object handle, Class<T> type, int error) throws CryptFailure {
        Object found = open.get(Values.toLong(handle));
        if (!type.isInstance(found)) {
            throw new CryptFailure(error, CryptFailure.BAD_HANDLE);
        }
        return type.cast(found);
    }

    void remove(Object handle) {
        open.remove(Values.toLong(handle));
    }

    @Override
    public boolean inUse() {
        return !open.isEmpty();
    }

    @Override
    public void close() {
        open.clear();
    }
}
