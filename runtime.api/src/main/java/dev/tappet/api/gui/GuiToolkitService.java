package dev.tappet.api.gui;

import dev.tappet.api.ScriptContext;
import org.osgi.annotation.versioning.ConsumerType;

/** Provided by a platform that has windows and controls of its own for scripts. */
@ConsumerType
public interface GuiToolkitService {
    /** The toolkit of one run. It lasts until the run ends. */
    GuiToolkit open(ScriptContext context);
}
