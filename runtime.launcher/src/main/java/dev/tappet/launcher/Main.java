package dev.tappet.launcher;

import dev.tappet.launcher.spi.AttachedCommand;
import dev.tappet.launcher.spi.EntryPoint;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.BundleException;

/** The {@code tappet} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        Failures failures = new Failures(hasLeadingOption(arguments, "--debug"));
        Thread.setDefaultUncaughtExceptionHandler(failures);
        AtomicBoolean mayComplain = new AtomicBoolean(failures.debug);
        int exitCode = 1;
        try {
            if (File.separatorChar == '\\') {
                WindowsProxies.install();
            }
            Map<String, String> environment = environment();
            Path home = Locations.home(environment);
            EntryPoint entry = hasLeadingOption(arguments, "--attach")
                    ? attach(home)
                    : Container.start(Locations.installation(), home, failures.debug, mayComplain);
            Signals.forwardTo(entry);
            exitCode = entry.run(arguments, environment);
        } catch (Exception | Error e) {
            failures.uncaughtException(Thread.currentThread(), e);
        }
        mayComplain.set(true);
        System.exit(exitCode);
    }

    private static EntryPoint attach(Path home) {
        return new AttachedCommand(
                home,
                Path.of("").toAbsolutePath(),
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
    }

    /** The environment as the user set it: the start script replaces the locale so that the JVM reads UTF-8. */
    private static Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        String locale = System.getProperty("tappet.LC_ALL");
        if (locale != null && locale.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (locale != null) {
            environment.put("LC_ALL", locale);
        }
        return environment;
    }

    /** Looks only before the script's name, since what follows that belongs to the script. */
    private static boolean hasLeadingOption(List<String> arguments, String option) {
        String previous = "";
        for (String argument : arguments) {
            if (argument.equals(option)) {
                return true;
            }
            boolean leads = argument.startsWith("-")
                    || argument.equals("run")
                    || argument.equals("eval")
                    || (argument.equals("debug") && previous.isEmpty())
                    || argument.equalsIgnoreCase("/ErrorStdOut");
            if (argument.equals("--") || !(leads || previous.equals("-I") || previous.equals("--include"))) {
                return false;
            }
            previous = argument;
        }
        return false;
    }

    /** Keeps stack traces from users, whichever thread fails. */
    private static final class Failures implements Thread.UncaughtExceptionHandler {
        private final boolean debug;

        Failures(boolean debug) {
            this.debug = debug;
        }

        @Override
        public void uncaughtException(Thread thread, Throwable failure) {
            boolean expected = failure instanceof IOException || failure instanceof BundleException;
            System.err.println("tappet: " + (expected ? failure.getMessage() : failure + " (--debug shows where)"));
            if (debug) {
                failure.printStackTrace(System.err);
            }
        }
    }
}
