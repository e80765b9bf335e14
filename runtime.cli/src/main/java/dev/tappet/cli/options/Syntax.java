package dev.tappet.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Invocation;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.plugins.Names;
import java.io.PrintWriter;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine;

/** Runs a picocli command in the surroundings of an invocation. */
public final class Syntax {
    public static final String JSON = "Prints JSON.";
    public static final String DRY_RUN = "Says what it would do, and changes nothing.";

    private static final int WIDTH = 110;

    private Syntax() {}

    /** Parses the invocation's arguments into {@code command}, which picocli then calls. Its subcommands are
     * methods, and its annotation leaves adding them to this class. */
    public static int run(Object command, Invocation invocation) {
        CommandLine line = new CommandLine(command);
        addSubcommands(line, command.getClass(), invocation.arguments());
        line
                // An argument such as @CRLF is a macro, not a file of arguments.
                .setExpandAtFiles(false)
                .setUsageHelpWidth(WIDTH)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(invocation.out(), true, UTF_8));
        addHelp(line);
        try {
            return new CommandLine.RunLast()
                    .execute(line.parseArgs(invocation.arguments().toArray(new String[0])));
        } catch (CommandLine.ParameterException e) {
            throw misuse(e);
        } catch (CommandLine.ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Modelling a subcommand takes picocli longer than most take to run, so only the one named is added, if any is. */
    private static void addSubcommands(CommandLine line, Class<?> type, List<String> arguments) {
        Map<String, Method> methods = new TreeMap<>();
        for (Method method : CommandLine.getCommandMethods(type, null)) {
            methods.put(method.getAnnotation(CommandLine.Command.class).name(), method);
        }
        if (!arguments.isEmpty() && methods.containsKey(arguments.get(0))) {
            methods.keySet().retainAll(arguments.subList(0, 1));
        }
        methods.forEach(line::addSubcommand);
    }

    private static void addHelp(CommandLine line) {
        line.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .hidden(true)
                        .build());
        line.getSubcommands().values().forEach(Syntax::addHelp);
    }

    private static UsageException misuse(CommandLine.ParameterException fault) {
        CommandLine line = fault.getCommandLine();
        String guess = "";
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Set<String> known = new HashSet<>(line.getSubcommands().keySet());
            known.addAll(line.getCommandSpec().optionsMap().keySet());
            guess = Names.guess(unmatched.getUnmatched().get(0), known);
        }
        return new UsageException(fault.getMessage() + guess + "\n"
                + line.getHelp().fullSynopsis().strip());
    }
}
