package dev.tappet.plugin.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.cli.options.Syntax;
import dev.tappet.lang.syntax.TokenKind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code tappet scite}. */
@Component
@Subcommand(name = "scite", summary = SciteCommand.SUMMARY)
public final class SciteCommand implements Command {
    static final String SUMMARY = "Writes the settings with which SciTE runs, checks and completes scripts.";

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet scite",
            description = {SUMMARY, "Run it again after installing a plugin."})
    private static final class Use implements Runnable {
        private final Invocation invocation;

        @Parameters(
                paramLabel = "FOLDER",
                description = "Gets tappet.properties and tappet.api. It is made if need be.")
        Path folder = Path.of("");

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public void run() {
            Path target = invocation.workingDirectory().resolve(folder).normalize();
            try (PluginView view = invocation.openPlugins();
                    InputStream template =
                            Objects.requireNonNull(SciteCommand.class.getResourceAsStream("tappet.properties"))) {
                Catalog catalog = new Catalog(view);
                Files.createDirectories(target);
                Files.writeString(target.resolve("tappet.api"), completions(catalog));
                Files.writeString(
                        target.resolve("tappet.properties"),
                        new String(template.readAllBytes(), UTF_8)
                                .replace("{{keywords}}", lowerCase(keywords()))
                                .replace(
                                        "{{functions}}",
                                        names(
                                                catalog,
                                                function -> !function.isMacro()
                                                        && function.include().isEmpty()))
                                .replace("{{macros}}", names(catalog, FunctionInfo::isMacro))
                                .replace(
                                        "{{included}}",
                                        names(
                                                catalog,
                                                function -> !function.include().isEmpty()))
                                .replace("{{api}}", target.resolve("tappet.api").toString())
                                .replace(
                                        "{{tappet}}",
                                        Path.of(System.getProperty("tappet.command", "tappet"))
                                                .normalize()
                                                .toString()));
            } catch (IOException e) {
                throw new CommandException("cannot write into " + target + ": " + e, e);
            }
            invocation.out().println("Add this line to SciTE's user options (Options > Open User Options File):");
            invocation.out().println("import " + target.resolve("tappet"));
        }
    }

    /** SciTE completes a line's first word, and shows the rest as a call tip. */
    private static String completions(Catalog catalog) {
        return Stream.of(
                        catalog.functions().values().stream().map(SciteCommand::callTip),
                        catalog.constants().values().stream().map(Catalog.Constant::name),
                        keywords())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String callTip(FunctionInfo function) {
        if (function.isMacro()) {
            return function.name();
        }
        String sentence = function.doc().split("(?<=\\.)\\s|\n\\s*\n", 2)[0];
        String include = function.include().isEmpty() ? "" : " Needs #include <" + function.include() + ">";
        return (function.signature() + " " + sentence + include).replaceAll("\\s+", " ");
    }

    private static Stream<String> keywords() {
        return Stream.of(TokenKind.values()).filter(TokenKind::isKeyword).map(TokenKind::spelling);
    }

    private static String names(Catalog catalog, Predicate<FunctionInfo> which) {
        return lowerCase(catalog.functions().values().stream().filter(which).map(FunctionInfo::name));
    }

    private static String lowerCase(Stream<String> names) {
        return names.collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
    }
}
