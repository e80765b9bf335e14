package dev.tappet.api.host;

import dev.tappet.api.system.SystemException;
import org.osgi.annotation.versioning.ConsumerType;

/** The terminal behind the process's standard input. */
@ConsumerType
public interface TerminalService {
    /** Whether there is one. */
    boolean isTerminal();

    /** Shows or hides what is typed there. */
    void setEcho(boolean shown) throws SystemException;
}
