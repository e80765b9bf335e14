package dev.tappet.api.system;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind {@code Shutdown}. */
@ConsumerType
public interface PowerService {
    /** A way to end or interrupt the user's session. */
    enum Action {
        LOG_OFF,
        POWER_OFF,
        RESTART,
        SUSPEND,
        HIBERNATE
    }

    /** Which programs may not hold it up. */
    enum Force {
        NONE,
        HUNG,
        ALL
    }

    /** Returns once the system has accepted the request. */
    void request(Action action, Force force, Map<String, String> environment) throws SystemException;
}
