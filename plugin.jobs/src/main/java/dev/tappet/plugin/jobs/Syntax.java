package dev.tappet.plugin.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.text.Spelling;
import dev.tappet.plugin.jobs.model.Durations;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Runs a picocli command in the surroundings of an invocation, and reads the values that several commands take. */
final class Syntax {
    static final String JSON = "Prints JSON.";

    private Syntax() {}

    /** Arguments that make no sense together. */
    static final class Misuse extends RuntimeException {
        Misuse(String message) {
            super(message);
        }
    }

    static final class Queue implements ITypeConverter<String> {
        static final String DEFAULT = "tappet";

        @Override
        public String convert(String text) {
            return matching(
                    text,
                    "[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,99}",
                    "a queue's name has up to 100 letters, digits, dots and dashes");
        }
    }

    static final class Id implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            return matching(
                    text,
                    "(?!\\s)\\P{C}{1,200}(?<!\\s)",
                    "it must have 1 to 200 printable characters, and no space at either end");
        }
    }

    static int run(CommandLine line, Invocation invocation) {
        prepare(line);
        line.setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(invocation.out(), true, UTF_8))
                .registerConverter(Duration.class, plainly(Durations::parse));
        try {
            return new CommandLine.RunLast()
                    .execute(line.parseArgs(invocation.arguments().toArray(String[]::new)));
        } catch (ParameterException e) {
            return misuse(
                    invocation,
                    e.getMessage() + guess(e) + "\n"
                            + e.getCommandLine().getHelp().fullSynopsis().strip());
        } catch (CommandLine.ExecutionException e) {
            if (e.getCause() instanceof Misuse cause) {
                return misuse(invocation, String.valueOf(cause.getMessage()));
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static void prepare(CommandLine line) {
        CommandLine.Model.CommandSpec spec = line.getCommandSpec();
        spec.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .hidden(true)
                .build());
        spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
        // All that follows a script's name is the script's.
        spec.parser()
                .stopAtPositional(spec.positionalParameters().stream()
                        .anyMatch(each -> each.paramLabel().equals("SCRIPT")));
        line.getSubcommands().values().forEach(Syntax::prepare);
    }

    private static int misuse(Invocation invocation, String message) {
        invocation.err().println("tappet: " + message);
        return Command.USAGE;
    }

    private static String guess(ParameterException fault) {
        CommandLine.Model.CommandSpec spec = fault.getCommandLine().getCommandSpec();
        String nearest = fault instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getUnmatched().isEmpty()
                ? Spelling.nearest(
                        unmatched.getUnmatched().get(0),
                        Stream.concat(spec.subcommands().keySet().stream(), spec.optionsMap().keySet().stream())
                                .toList())
                : null;
        return nearest == null ? "" : " (did you mean " + nearest + "?)";
    }

    private static String matching(String text, String form, String rule) {
        if (!text.matches(form)) {
            throw new TypeConversionException(rule);
        }
        return text;
    }

    private static <T> ITypeConverter<T> plainly(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }
}
