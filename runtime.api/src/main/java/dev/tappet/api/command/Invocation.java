package dev.tappet.api.command;

import dev.tappet.api.runtime.PluginView;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** One use of a {@link Command}. It may come from the console, so use this and never the process's own surroundings. */
@ProviderType
public interface Invocation {
    /** A request from outside to stop. */
    enum Signal {
        /** Ctrl+C. */
        INTERRUPT,
        /** The process is to end. */
        TERMINATE
    }

    /** The words after the command's name, less {@code --debug}. */
    List<String> arguments();

    Path workingDirectory();

    Map<String, String> environment();

    InputStream in();

    /** Standard output, in UTF-8. It is flushed when the command ends. */
    PrintStream out();

    PrintStream err();

    /** Whether {@code --debug} was given. */
    boolean isDebug();

    /** The folder that holds the user's state, which may not exist yet. */
    Path home();

    /** A new view of the plugins, for the caller to close. */
    PluginView openPlugins();

    /** Handles signals, on another thread, until the command ends. Without a handler a signal ends the process. */
    void onSignal(Consumer<Signal> handler);
}
