package dev.tappet.api.thread;

import dev.tappet.api.ScriptContext;
import org.osgi.annotation.versioning.ConsumerType;

/** Provided only on a system where windows and objects belong to a thread, as on Windows. */
@ConsumerType
public interface MessagePumpService {
    /** Has the script's thread take its messages from now on, both while it waits and while it loops. */
    void pumpMessages(ScriptContext context);
}
