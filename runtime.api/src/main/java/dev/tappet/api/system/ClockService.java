package dev.tappet.api.system;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code _SetDate} and its like. */
@ConsumerType
public interface ClockService {
    /** Sets the system's clock, if the user may. */
    void set(Instant now, Map<String, String> environment) throws SystemException;

    /** As {@link TimeService#processorTimes}, on a system that has no such service. */
    default List<Long> processorTimes() throws SystemException {
        throw new SystemException(SystemException.NOT_SUPPORTED, "this system does not tell its processors' times");
    }
}
