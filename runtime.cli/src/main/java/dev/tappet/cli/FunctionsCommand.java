package dev.tappet.cli;

import dev.tappet.api.Support.Platform;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Gap;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.cli.options.Syntax;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet functions}. */
@Component
@Subcommand(name = "functions", summary = FunctionsCommand.SUMMARY)
public final class FunctionsCommand implements Command {
    static final String SUMMARY = "Lists the functions that scripts can call.";

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(name = "tappet functions", description = SUMMARY)
    private static final class Use implements Runnable {
        private final Invocation invocation;

        @Option(names = "--tsv", description = "Prints name, plugin and version, separated by tabs.")
        boolean tsv;

        @Option(
                names = "--support",
                description = "As --tsv, and adds for Linux and then Windows the support and what it lacks.")
        boolean support;

        @Option(names = "--json", description = Syntax.JSON)
        boolean json;

        @Option(names = "--macros", description = "Lists the macros instead.")
        boolean macros;

        @Option(names = "--dll", description = "Lists instead the functions of DLLs that DllCall reaches off Windows.")
        boolean dll;

        @Parameters(arity = "0..1", paramLabel = "TEXT", description = "Lists only names that contain it, in any case.")
        String text = "";

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public void run() {
            Table table = json ? new Table("NAME", "PLUGIN", "ABOUT") : new Table();
            StringBuilder rows = new StringBuilder();
            try (PluginView view = invocation.openPlugins()) {
                for (Provided<FunctionInfo> provided : view.functions()) {
                    FunctionInfo function = provided.info();
                    PluginId plugin = provided.plugin();
                    if (function.isMacro() == macros
                            && function.isDllFunction() == dll
                            && function.name().toUpperCase(Locale.ROOT).contains(text.toUpperCase(Locale.ROOT))) {
                        table.add(function.name(), plugin.name(), firstSentence(function.doc()));
                        rows.append(String.join("\t", function.name(), plugin.name(), plugin.version()))
                                .append(support ? supportOf(view, function) : "")
                                .append('\n');
                    }
                }
            }
            if (tsv || support) {
                invocation.out().print(rows);
            } else {
                table.print(invocation.out(), json);
            }
        }

        private static String supportOf(PluginView view, FunctionInfo function) {
            StringBuilder cells = new StringBuilder();
            for (Platform platform : Platform.values()) {
                Gap gap = view.gapOf(function, platform);
                cells.append('\t')
                        .append(gap == null ? "full" : gap.level().name().toLowerCase(Locale.ROOT));
                cells.append('\t').append(gap == null ? "" : gap.lacks().replaceAll("\\s+", " "));
            }
            return cells.toString();
        }

        private static String firstSentence(String doc) {
            return doc.split("(?<=\\.)\\s|\n\\s*\n", 2)[0].replaceAll("\\s+", " ");
        }
    }
}
