package dev.tappet.api.desktop;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An open part of the desktop, for one thread at a time. Any method, also of the objects that it hands out, may throw
 * {@link NoDesktopException} if the desktop has gone, and {@link RefusedException} for what cannot be done there.
 */
@ConsumerType
public interface DesktopSession extends AutoCloseable {
    /** What the user should know about this desktop's limits, as a sentence. */
    default Optional<String> caveat() {
        return Optional.empty();
    }

    /** What keeps some of its methods from working just now, and how to mend that. Each says so when it is used. */
    default Optional<String> limits() {
        return Optional.empty();
    }

    /** Lets go of whatever it has pressed, blocked or registered. It never throws. */
    @Override
    void close();
}
