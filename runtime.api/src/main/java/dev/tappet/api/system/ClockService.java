package dev.tappet.api.system;

import java.time.Instant;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code _SetDate} and its like. */
@ConsumerType
public interface ClockService {
    /** Sets the system's clock, if the user may. */
    void set(Instant now, Map<String, String> environment) throws SystemException;
}
