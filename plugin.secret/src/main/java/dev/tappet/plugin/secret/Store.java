package dev.tappet.plugin.secret;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place where secrets are kept, by exact name. */
interface Store {
    /** What messages and listings call it. */
    String label();

    Set<String> names() throws StoreException;

    @Nullable
    String get(String name) throws StoreException;

    void put(String name, String value) throws StoreException;

    /** Tells whether it was there. */
    boolean remove(String name) throws StoreException;
}
