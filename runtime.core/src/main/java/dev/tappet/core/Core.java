package dev.tappet.core;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.text.Ansi;
import dev.tappet.core.command.Caller;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.InterruptibleInput;
import dev.tappet.core.home.Home;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.launcher.spi.EntryPoint;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Offers the launcher its entry point. The plugins are read only then, so that a fault in the home reads like any other. */
@Header(name = Constants.BUNDLE_ACTIVATOR, value = "${@class}")
public final class Core implements BundleActivator, EntryPoint {
    private volatile @Nullable BundleContext context;
    private volatile @Nullable Plugins plugins;
    private volatile @Nullable Caller process;

    @Override
    public void start(BundleContext bundleContext) {
        context = bundleContext;
        bundleContext.registerService(EntryPoint.class, this, null);
    }

    @Override
    public void stop(BundleContext bundleContext) {
        Plugins opened = plugins;
        if (opened != null) {
            opened.close();
        }
    }

    @Override
    public int run(List<String> arguments, Map<String, String> environment) {
        Caller caller = new Caller(
                Path.of("").toAbsolutePath(),
                environment,
                new InterruptibleInput(new FileInputStream(FileDescriptor.in)),
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
                new FileOutputStream(FileDescriptor.err));
        caller.markAsProcess();
        process = caller;
        Commands commands;
        try {
            requireCodePage(environment.getOrDefault(Ansi.SETTING, ""));
            commands = open(Objects.requireNonNull(context), arguments.indexOf(Commands.PACKED) == 0);
        } catch (CommandException e) {
            return Commands.report(caller.err(), e, arguments.contains("--debug"));
        }
        Plugins opened = Objects.requireNonNull(plugins);
        opened.followLinks(new Relinker(commands, environment));
        try {
            return commands.run(caller, arguments);
        } finally {
            opened.stopFollowingLinks();
        }
    }

    @Override
    public boolean signal(boolean terminate) {
        Caller caller = process;
        return caller != null && caller.signal(terminate ? Invocation.Signal.TERMINATE : Invocation.Signal.INTERRUPT);
    }

    private Commands open(BundleContext framework, boolean packed) {
        Path installation = Path.of(framework.getProperty(INSTALLATION));
        Path home = Path.of(framework.getProperty(HOME));
        // A packed program runs on its own plugins, whatever its user has installed or removed.
        Plugins opened = new Plugins(framework, installation, new Home(packed ? home.resolve("packed") : home));
        plugins = opened;
        opened.lookAgain();
        Commands commands = new Commands(opened, installation);
        framework.registerService(Plugins.class, opened, null);
        framework.registerService(Commands.class, commands, null);
        return commands;
    }

    /** Installs a linked folder again, by the command that linked it. Only its errors are shown. */
    private record Relinker(Commands commands, Map<String, String> environment) implements Consumer<Path> {
        @Override
        public void accept(Path folder) {
            Caller quiet = new Caller(
                    folder, environment, InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err);
            commands.run(quiet, List.of("plugin", "link", folder.toString()));
        }
    }

    private static void requireCodePage(String name) {
        try {
            if (!name.isEmpty() && !Charset.forName(name).canEncode()) {
                throw new UnsupportedCharsetException(name);
            }
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    Ansi.SETTING + " is \"" + name + "\", which is not a code page; name one such as windows-1251", e);
        }
    }
}
