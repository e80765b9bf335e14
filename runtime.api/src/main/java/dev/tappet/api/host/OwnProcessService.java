package dev.tappet.api.host;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The process that Tappet runs in, as its native libraries see it. It serves only a script that is alone there. */
@ConsumerType
public interface OwnProcessService {
    Path workingDirectory();

    /** Returns whether the system took it. */
    boolean setWorkingDirectory(Path directory);

    /** The variables themselves, to read and to change. */
    Map<String, String> environment();

    boolean isElevated();

    /**
     * Starts the same command again with an administrator's rights, unless the user declines.
     *
     * @throws dev.tappet.api.ScriptError if the system cannot give such rights
     */
    void startElevated(Path directory);
}
