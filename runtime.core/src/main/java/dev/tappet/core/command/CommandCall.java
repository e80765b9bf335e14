package dev.tappet.core.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.core.plugins.Plugins;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A caller's use of one command. */
final class CommandCall implements Invocation {
    private final Caller caller;
    private final Plugins plugins;
    private final List<String> arguments;
    private final boolean debug;
    private final PrintStream out;
    private final PrintStream err;

    CommandCall(Caller caller, Plugins plugins, List<String> arguments, boolean debug) {
        this.caller = caller;
        this.plugins = plugins;
        this.arguments = List.copyOf(arguments);
        this.debug = debug;
        this.out = new PrintStream(caller.out(), true, UTF_8);
        this.err = new PrintStream(caller.err(), true, UTF_8);
    }

    @Override
    public List<String> arguments() {
        return arguments;
    }

    @Override
    public Path workingDirectory() {
        return caller.workingDirectory();
    }

    @Override
    public Map<String, String> environment() {
        return Collections.unmodifiableMap(caller.environment());
    }

    @Override
    public InputStream in() {
        return caller.in();
    }

    @Override
    public PrintStream out() {
        return out;
    }

    @Override
    public PrintStream err() {
        return err;
    }

    @Override
    public boolean isDebug() {
        return debug;
    }

    @Override
    public Path home() {
        return plugins.home().folder();
    }

    @Override
    public PluginView openPlugins() {
        return plugins.open();
    }

    @Override
    public void onSignal(Consumer<Signal> handler) {
        caller.onSignal(handler);
    }
}
