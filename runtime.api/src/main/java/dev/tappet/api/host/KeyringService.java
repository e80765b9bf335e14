package dev.tappet.api.host;

import dev.tappet.api.system.SystemException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** The desktop's own store of passwords. */
@ConsumerType
public interface KeyringService {
    /** The secrets of one Tappet home, by exact name. */
    interface Keyring {
        Set<String> names() throws SystemException;

        @Nullable
        String get(String name) throws SystemException;

        void put(String name, String value) throws SystemException;

        /** Tells whether it was there. */
        boolean remove(String name) throws SystemException;

        /** One that the user would not unlock reads as empty. */
        boolean isLocked();
    }

    /** The keyring of the desktop that a caller with this environment is on, or {@code null} if none can be reached. */
    @Nullable
    Keyring open(Path home, Map<String, String> environment);
}
