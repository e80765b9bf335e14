package dev.tappet.cli;

import dev.tappet.api.Support.Platform;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptNeeds;
import dev.tappet.cli.build.DataFiles;
import dev.tappet.cli.build.JavaRuntime;
import dev.tappet.cli.build.Launchers;
import dev.tappet.cli.build.PluginChoice;
import dev.tappet.cli.build.ProgramBuilder;
import dev.tappet.cli.options.IncludeOptions;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet build}. */
@Component
@Subcommand(name = "build", summary = BuildCommand.SUMMARY)
public final class BuildCommand implements Command {
    static final String SUMMARY = "Packs a script into a program for people who do not have Tappet.";

    private final Plugins plugins;
    private final Path installation;

    @Activate
    public BuildCommand(@Reference Plugins plugins, @Reference Commands commands) {
        this.plugins = plugins;
        this.installation = commands.installation();
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet build",
            description = {
                SUMMARY,
                "Its includes, its data and FileInstall files and the plugins that it needs go with it."
            })
    private final class Use implements Callable<Integer> {
        private final Invocation invocation;

        @Parameters(paramLabel = "SCRIPT", description = "The script.")
        Path script = Path.of("");

        @Option(
                names = {"-o", "--output"},
                paramLabel = "DIR",
                description = "The folder to write, by default NAME. An earlier build there is replaced.")
        @Nullable
        Path output;

        @Option(
                names = "--data",
                paramLabel = "PATH",
                description = "Adds a file or a folder from beside the script, as a line #tappet-data PATH in it does.")
        List<Path> data = new ArrayList<>();

        @Option(names = "--name", paramLabel = "NAME", description = "The program's name, if not the script's.")
        String name = "";

        @Option(names = "--java", description = "Adds a Java runtime, for this system and processor.")
        boolean withJava;

        @Option(
                names = "--java-from",
                paramLabel = "DIR",
                description = "Adds this Java runtime, such as the folder java of Tappet's zip for Windows.")
        @Nullable
        Path javaFolder;

        @Option(names = "--windowless", description = "Makes a program for Windows that opens no console.")
        boolean windowless;

        @Option(names = "--plugin", paramLabel = "NAME", description = "Adds a plugin that the script does not name.")
        List<String> extraPlugins = new ArrayList<>();

        @Mixin
        SystemOption system = new SystemOption();

        @Mixin
        IncludeOptions includes = new IncludeOptions();

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @Override
        public Integer call() {
            RunSettings settings = system.applyTo(includes.settings(invocation));
            Launchers launchers = launchers();
            JavaRuntime java = javaRuntime();
            try (RunView view = plugins.open()) {
                ScriptNeeds needs = view.engine().needs(script, settings, view);
                needs.faults().forEach(invocation.err()::println);
                if (needs.faults().stream().anyMatch(Diagnostic::isError)) {
                    return 1;
                }
                Set<PluginJar> jars = PluginChoice.of(needs, plugins, view, extraPlugins);
                Path target = launchers.folder();
                DataFiles files = new DataFiles(
                        needs, data.stream().map(path -> locate(path, needs)).toList(), target);
                files.leftOut().forEach(invocation.err()::println);
                new ProgramBuilder(installation, needs, settings, jars).write(launchers, java, files, this::warn);
                report(launchers, needs, jars);
                return 0;
            }
        }

        private Launchers launchers() {
            Path target = invocation.workingDirectory().resolve(folder()).normalize();
            boolean forWindows = system.platform() == Platform.WINDOWS;
            if (windowless && !forWindows) {
                throw new UsageException("--windowless is for Windows; add --for windows");
            }
            Path executable = installation.resolve(windowless ? "bin/tappetw.exe" : "bin/tappet.exe");
            boolean onlyExecutable = forWindows && (system.isGiven() || windowless);
            if (onlyExecutable && !Files.exists(executable)) {
                throw new CommandException("there is no " + executable + ", since this Tappet was built without MinGW;"
                        + " use a release, or install gcc-mingw-w64-x86-64 and build it again");
            }
            return new Launchers(
                    target, programName(), !onlyExecutable, forWindows && Files.exists(executable) ? executable : null);
        }

        private @Nullable JavaRuntime javaRuntime() {
            if (javaFolder != null) {
                return JavaRuntime.copyOf(invocation.workingDirectory().resolve(javaFolder), system.platform());
            } else if (withJava && system.platform() != Platform.current()) {
                throw new UsageException("--java adds this system's Java; name one for "
                        + system.platform().title() + " with --java-from");
            }
            return withJava ? JavaRuntime.of(installation) : null;
        }

        private Path folder() {
            return output == null ? Path.of(programName()) : output;
        }

        /** A path may be given as the shell completes it, or as the script spells it. */
        private Path locate(Path path, ScriptNeeds needs) {
            Path home = needs.sources().get(0).resolveSibling("").normalize();
            Path fromHere = invocation.workingDirectory().resolve(path).normalize();
            return fromHere.startsWith(home) && Files.exists(fromHere) ? fromHere : home.resolve(path);
        }

        private void warn(String message) {
            invocation.err().println("tappet: warning: " + message);
        }

        private String programName() {
            String chosen =
                    name.isEmpty() ? String.valueOf(script.getFileName()).replaceFirst("(\\.ts)?\\.\\w+$", "") : name;
            if (!chosen.matches("[^./\\\\][^/\\\\]*")) {
                throw new UsageException("\"" + chosen + "\" cannot name a program; give a file name with --name");
            }
            return chosen;
        }

        private void report(Launchers launchers, ScriptNeeds needs, Set<PluginJar> jars) {
            List<PluginJar> libraries = plugins.libraries();
            String names = jars.stream()
                    .filter(jar -> !libraries.contains(jar))
                    .map(PluginJar::name)
                    .sorted()
                    .collect(Collectors.joining(", "));
            invocation.out().println("Built " + folder().resolve(launchers.shownName()) + ", with " + names);
            if (needs.computesNames()) {
                invocation.out().println("Every plugin is packed, since the script works out names while it runs.");
            }
        }
    }
}
