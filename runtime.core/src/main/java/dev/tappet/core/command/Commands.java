package dev.tappet.core.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.PluginExit;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.FirstRelease;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.RunView;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.resource.Capability;

/** Reads a command line and runs it: a script here, and any other command in the plugin that declares it. */
public final class Commands {
    /** The first word by which a packed program's launcher starts it. */
    public static final String PACKED = "--packed";

    private static final String DEBUG = "--debug";

    private final Plugins plugins;
    private final Path installation;
    private final JobTable jobs = new JobTable();

    public Commands(Plugins plugins, Path installation) {
        this.plugins = plugins;
        this.installation = installation;
    }

    /** The folder that holds {@code bin/tappet} and the bundled jars. */
    public Path installation() {
        return installation;
    }

    /** What runs in this container beside its own command. */
    public JobTable jobs() {
        return jobs;
    }

    /** The summary of each command, by name. */
    public Map<String, String> summaries() {
        Map<String, String> summaries = new TreeMap<>();
        summaries.put("run", "Runs a script.");
        summaries.put("eval", "Runs code and prints its value.");
        for (PluginJar jar : plugins.catalog().winners().values()) {
            for (Capability command : jar.capabilities(Subcommand.NAMESPACE)) {
                String name = Requirements.text(command, Subcommand.NAMESPACE);
                if (jar.equals(ownerOf(name))) {
                    summaries.putIfAbsent(name, Requirements.text(command, "summary"));
                }
            }
        }
        return summaries;
    }

    /** Runs the words after {@code tappet}, reports any failure to the caller, and returns the exit code. */
    public int run(Caller caller, List<String> arguments) {
        int first = 0;
        while (first < arguments.size() && arguments.get(first).equals(DEBUG)) {
            first++;
        }
        List<String> words = arguments.subList(first, arguments.size());
        try {
            return dispatch(caller, words, first > 0);
        } catch (RuntimeException | LinkageError e) {
            return report(caller.err(), e, arguments.contains(DEBUG));
        } finally {
            caller.onSignal(null);
        }
    }

    /** Prints a failure, and returns the exit code for it. */
    public static int report(OutputStream stream, Throwable failure, boolean debug) {
        PrintStream err = new PrintStream(stream, true, UTF_8);
        if (failure instanceof ScriptError error) {
            err.println("tappet: " + error.getMessage() + (error.hint() == null ? "" : " (" + error.hint() + ")"));
        } else if (failure instanceof CommandException || failure instanceof InvalidPathException) {
            err.println("tappet: " + failure.getMessage());
        } else {
            err.println("tappet: unexpected " + failure + (debug ? "" : " (--debug shows where)"));
        }
        if (debug) {
            failure.printStackTrace(err);
        }
        return failure instanceof UsageException ? Command.USAGE : 1;
    }

    private int dispatch(Caller caller, List<String> words, boolean debug) {
        if (words.isEmpty()) {
            print(caller.err(), Usage.overview(summaries()));
            return Command.USAGE;
        }
        String name = words.get(0);
        List<String> rest = words.subList(1, words.size());
        return switch (name) {
            case "--help", "-h", "/?" -> print(caller.out(), Usage.overview(summaries()));
            case "--version", "-V" -> print(caller.out(), "tappet " + version() + "\n");
            case "run" -> script(caller, rest, false, debug);
            case "eval" -> script(caller, rest, true, debug);
            case PACKED -> {
                List<String> arguments = rest.subList(rest.indexOf("--") + 1, rest.size());
                yield ScriptCommand.run(
                        plugins, caller, RunOptions.of(ProgramFile.read(installation), arguments), false, debug);
            }
            default -> {
                PluginJar owner = ownerOf(name);
                if (owner != null && !(isScript(caller, name) && isNew(owner, name))) {
                    yield contributed(caller, owner, name, rest, debug);
                }
                requireScriptLike(caller, name);
                yield script(caller, words, false, debug);
            }
        };
    }

    private int script(Caller caller, List<String> arguments, boolean evaluate, boolean debug) {
        RunOptions options = new RunOptions(arguments, evaluate);
        if (options.wantsHelp()) {
            return print(caller.out(), evaluate ? Usage.EVAL : Usage.RUN);
        }
        return ScriptCommand.run(plugins, caller, options, evaluate, debug);
    }

    private int contributed(Caller caller, PluginJar owner, String name, List<String> rest, boolean debug) {
        List<String> arguments = new ArrayList<>(rest);
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        boolean debugHere = arguments.subList(0, end).removeAll(List.of(DEBUG));
        CommandCall call = new CommandCall(caller, plugins, arguments, debug || debugHere);
        try (RunView view = plugins.open()) {
            return view.command(owner, name).run(call);
        } catch (PluginExit exit) {
            return exit.code();
        } catch (CommandException | ScriptError | InvalidPathException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new CommandException(
                    "plugin " + owner + " failed: unexpected " + e + (call.isDebug() ? "" : " (--debug shows where)"),
                    e);
        } finally {
            call.out().flush();
            call.err().flush();
        }
    }

    /** No installed plugin can take over {@code plugin remove}, but a new bundled command yields to one. */
    private @Nullable PluginJar ownerOf(String name) {
        PluginJar owner = null;
        for (PluginJar jar : plugins.catalog().winners().values()) {
            if (jar.offers(Subcommand.NAMESPACE, name)
                    && (owner == null || (jar.isBundled() != owner.isBundled() && beats(jar, owner, name)))) {
                owner = jar;
            }
        }
        return owner;
    }

    private static boolean beats(PluginJar jar, PluginJar other, String command) {
        return jar.isBundled() ? !isNew(jar, command) : isNew(other, command);
    }

    private static boolean isNew(PluginJar jar, String command) {
        return jar.isBundled() && !FirstRelease.hadCommand(command);
    }

    private static boolean isScript(Caller caller, String word) {
        return Files.isRegularFile(caller.workingDirectory().resolve(word));
    }

    private void requireScriptLike(Caller caller, String word) {
        boolean plainWord = !word.startsWith("-") && !word.contains(".") && !word.contains("/") && !word.contains("\\");
        if (plainWord && !isScript(caller, word)) {
            for (PluginJar jar : plugins.optional()) {
                if (jar.offers(Subcommand.NAMESPACE, word)
                        && plugins.catalog().versions(jar.key()).isEmpty()) {
                    throw new UsageException("the command " + word
                            + " is in an optional plugin; run: tappet plugin install " + jar.name());
                }
            }
            throw new UsageException("there is no command or script named " + word
                    + Names.guess(word, summaries().keySet()));
        }
    }

    private String version() {
        try {
            return Files.readString(installation.resolve("version")).strip();
        } catch (IOException e) {
            throw Problems.cannot("read the version of " + installation, e);
        }
    }

    private static int print(OutputStream stream, String text) {
        new PrintStream(stream, true, UTF_8).print(text);
        return 0;
    }
}
