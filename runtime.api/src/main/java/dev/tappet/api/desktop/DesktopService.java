package dev.tappet.api.desktop;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Opens one part of the desktop. A service is shared by every script; what it opens belongs to one caller. */
@ConsumerType
public interface DesktopService<T extends DesktopSession> {
    /**
     * Connects to the desktop that {@code environment} names, which need not be this process's own.
     *
     * @throws NoDesktopException if there is none, or it lacks this part
     */
    T open(Map<String, String> environment);
}
