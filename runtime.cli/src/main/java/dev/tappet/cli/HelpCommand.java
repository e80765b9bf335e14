package dev.tappet.cli;

import dev.tappet.api.Support.Platform;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Gap;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.Need;
import dev.tappet.api.runtime.OptionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.command.Caller;
import dev.tappet.core.command.Commands;
import dev.tappet.core.plugins.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code tappet help}. */
@Component
@Subcommand(name = "help", summary = HelpCommand.SUMMARY)
public final class HelpCommand implements Command {
    static final String SUMMARY = "Describes a function, macro, include, option or command.";

    private final Commands commands;

    @Activate
    public HelpCommand(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    private static String indented(String doc) {
        return Paragraphs.fold(doc).stream()
                .map(line -> ("    " + line).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String notes(PluginView view, FunctionInfo function) {
        String needs = function.needs().stream()
                .filter(need -> need.kind() == Need.Kind.FUNCTION && (!need.optional() || need.isDllFunction()))
                .map(Need::name)
                .collect(Collectors.joining(", "));
        return function.isScript()
                ? ""
                : support(platform -> view.gapOf(function, platform))
                        + (needs.isEmpty() ? "" : "\n\nIt may call " + needs + ".");
    }

    /** A paragraph for each platform, or one if they are alike. */
    private static String support(Function<Platform, @Nullable Gap> gapOn) {
        Map<String, String> platforms = new LinkedHashMap<>();
        for (Platform platform : Platform.values()) {
            Gap gap = gapOn.apply(platform);
            String level = gap == null ? "full." : gap.level().name().toLowerCase(Locale.ROOT) + ". " + gap.lacks();
            platforms.merge(level, platform.title(), (first, next) -> first + " and " + next);
        }
        return platforms.entrySet().stream()
                .map(entry -> "\n\nSupport on " + entry.getValue() + ": " + entry.getKey())
                .collect(Collectors.joining());
    }

    @CommandLine.Command(name = "tappet help", description = SUMMARY)
    private final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Parameters(paramLabel = "NAME", description = "For example StringMid, @CRLF, Array.au3 or plugin install.")
        List<String> words = new ArrayList<>();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            if (words.isEmpty()) {
                return askCommand();
            }
            String name = words.get(0);
            try (PluginView view = invocation.openPlugins()) {
                if (!commands.summaries().containsKey(name)) {
                    invocation
                            .out()
                            .print(words.stream()
                                    .map(word -> describe(view, word))
                                    .collect(Collectors.joining("\n")));
                    return 0;
                }
                int exitCode = askCommand();
                Provided<FunctionInfo> namesake = view.function(name);
                if (namesake != null) {
                    invocation
                            .out()
                            .println("\nFor the function, see: tappet help "
                                    + namesake.info().name());
                }
                return exitCode;
            }
        }

        private int askCommand() {
            Caller caller = new Caller(
                    invocation.workingDirectory(),
                    invocation.environment(),
                    invocation.in(),
                    invocation.out(),
                    invocation.err());
            return commands.run(
                    caller, Stream.concat(words.stream(), Stream.of("--help")).toList());
        }

        private String describe(PluginView view, String name) {
            for (String spelling : List.of(name, "@" + name)) {
                Provided<FunctionInfo> function = view.function(spelling);
                if (function != null) {
                    String include = function.info().include();
                    return (include.isEmpty() ? "" : "#include <" + include + ">\n")
                            + entry(
                                    function.info().signature(),
                                    function.info().doc() + notes(view, function.info()),
                                    function.plugin().toString());
                }
            }
            Provided<OptionInfo> option = view.option(name);
            if (option != null) {
                OptionInfo info = option.info();
                return entry(
                        "Opt(\"" + info.name() + "\"), at first " + info.initial(),
                        info.doc() + support(platform -> Gap.on(platform, info.gaps())),
                        option.plugin().toString().strip());
            }
            if (!view.include(name).isEmpty()) {
                return describeInclude(view, view.include(name));
            }
            throw unknown(view, name);
        }

        private String describeInclude(PluginView view, List<Provided<IncludeInfo>> parts) {
            String name = parts.get(0).info().name();
            List<String> nested = parts.stream()
                    .flatMap(part -> part.info().includes().stream())
                    .distinct()
                    .toList();
            List<String> functions = view.functions().stream()
                    .map(Provided::info)
                    .filter(function -> function.include().equalsIgnoreCase(name))
                    .map(FunctionInfo::name)
                    .toList();
            String doc = (functions.isEmpty() ? "It has no functions." : "Functions: " + String.join(", ", functions))
                    + (nested.isEmpty() ? "" : "\nIncludes: " + String.join(", ", nested));
            return entry(
                    "#include <" + name + ">",
                    doc,
                    parts.stream()
                            .map(part -> part.plugin().toString())
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }

        private String entry(String heading, String doc, String plugin) {
            return heading + "\n\n" + (doc.isBlank() ? "" : indented(doc) + "\n") + "From plugin " + plugin + ".\n";
        }

        private CommandException unknown(PluginView view, String name) {
            List<String> known = new ArrayList<>(commands.summaries().keySet());
            known.addAll(view.functionNames());
            known.addAll(view.includeNames());
            String advice = view.adviceFor(name);
            return new CommandException("there is no function, macro or command named " + name
                    + (advice == null ? Names.guess(name, known) : " (" + advice + ")"));
        }
    }
}
