package dev.tappet.launcher.spi;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The service to which the launcher hands the command line. */
public interface EntryPoint {
    /** The framework property that holds the folder of the user's state. */
    String HOME = "tappet.home";

    /** The framework property that holds the folder of the installation. */
    String INSTALLATION = "tappet.installation";

    /** Does what the arguments say, on the process's streams, and returns the exit code. */
    int run(List<String> arguments, Map<String, String> environment) throws IOException;

    /**
     * From any thread: passes on Ctrl+C, or a request that the process end.
     *
     * @return whether the command deals with it; if not, the launcher ends the process
     */
    boolean signal(boolean terminate);
}
