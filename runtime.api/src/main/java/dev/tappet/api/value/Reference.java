package dev.tappet.api.value;

import org.osgi.annotation.versioning.ProviderType;

/** A {@code ByRef} argument: a variable, an array element, a map entry, or a temporary for anything else. It must not be kept after the call. */
@ProviderType
public interface Reference {
    /** The value. Do not change an array or a map obtained this way. */
    Object get();

    /** The value, where an array or a map is no longer shared with anything else and may be changed in place. */
    Object getForUpdate();

    void set(Object value);
}
