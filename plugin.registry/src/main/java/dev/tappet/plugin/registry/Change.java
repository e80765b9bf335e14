package dev.tappet.plugin.registry;

import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.value.Binary;

/** One change to the key with this full name. Those of a whole key have no name or value. */
record Change(Kind kind, String key, String name, Value value) {
    private static final Value NO_VALUE = new Value(0, Binary.EMPTY);

    enum Kind {
        CREATE_KEY,
        DELETE_KEY,
        SET_VALUE,
        DELETE_VALUE
    }

    static Change createKey(String key) {
        return new Change(Kind.CREATE_KEY, key, "", NO_VALUE);
    }

    static Change deleteKey(String key) {
        return new Change(Kind.DELETE_KEY, key, "", NO_VALUE);
    }

    static Change setValue(String key, String name, Value value) {
        return new Change(Kind.SET_VALUE, key, name, value);
    }

    static Change deleteValue(String key, String name) {
        return new Change(Kind.DELETE_VALUE, key, name, NO_VALUE);
    }

    Change at(String otherKey) {
        return new Change(kind, otherKey, name, value);
    }
}
