package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.cli.authoring.Packer;
import dev.tappet.cli.authoring.Scaffold;
import dev.tappet.core.command.Commands;
import dev.tappet.core.command.RunOptions;
import dev.tappet.core.plugins.Lifecycle;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import dev.tappet.core.plugins.Trust;
import dev.tappet.core.plugins.UnmetNeed;
import dev.tappet.core.plugins.Versions;
import java.io.PrintStream;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.resolver.Resolver;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet plugin}. */
@Component
@Subcommand(name = "plugin", summary = PluginCommand.SUMMARY)
public final class PluginCommand implements Command {
    static final String SUMMARY = "Installs, manages and makes plugins.";

    private static final String NAME = "The plugin.";

    private final Plugins plugins;
    private final Resolver resolver;
    private final Commands commands;
    private final Lifecycle lifecycle;

    @Activate
    public PluginCommand(@Reference Plugins plugins, @Reference Resolver resolver, @Reference Commands commands) {
        this.plugins = plugins;
        this.resolver = resolver;
        this.commands = commands;
        this.lifecycle = new Lifecycle(plugins);
    }

    @Override
    public int run(Invocation invocation) {
        plugins.lookAgain();
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet plugin",
            description = {SUMMARY, "A plugin runs with all your rights, so install only those you trust."},
            synopsisSubcommandLabel = "COMMAND",
            addMethodSubcommands = false)
    final class Use {
        private final Invocation invocation;
        private final PrintStream out;

        Use(Invocation invocation) {
            this.invocation = invocation;
            this.out = invocation.out();
        }

        @CommandLine.Command(name = "list", description = "Lists every version of every plugin.")
        void list() {
            new PluginReport(plugins, invocation).list();
        }

        @CommandLine.Command(name = "info", description = "Describes a plugin.")
        void info(@Parameters(paramLabel = "NAME", description = NAME) String name) {
            new PluginReport(plugins, invocation).info(name);
        }

        @CommandLine.Command(
                name = "install",
                description = "Installs or upgrades plugins, with what they need: all of them, or none.")
        void install(
                @Parameters(
                                paramLabel = "SOURCE",
                                arity = "1..*",
                                description =
                                        "A jar, a URL, Maven's GROUP:ARTIFACT:VERSION, or a repository's NAME or NAME@RANGE.")
                        List<String> sources,
                @Option(
                                names = "--sha256",
                                paramLabel = "DIGEST",
                                defaultValue = "",
                                description = "The digest that the jar must have.")
                        String sha256) {
            new PluginDelivery(plugins, resolver, invocation).install(sources, sha256);
        }

        @CommandLine.Command(name = "update", description = "Installs the newest versions that the repositories have.")
        int update(
                @Parameters(paramLabel = "NAME", arity = "0..*", description = "The plugins; by default all.") @Nullable
                        List<String> names) {
            return new PluginDelivery(plugins, resolver, invocation).update(names == null ? List.of() : names) ? 0 : 1;
        }

        @CommandLine.Command(
                name = "search",
                description = "Searches the repositories' plugins, descriptions and functions.")
        void search(
                @Parameters(paramLabel = "TEXT", arity = "0..1", defaultValue = "", description = "In any case.")
                        String text) {
            new PluginDelivery(plugins, resolver, invocation).search(text);
        }

        @CommandLine.Command(name = "remove", description = "Removes a plugin, or one version of it.")
        void remove(
                @Parameters(paramLabel = "NAME", description = NAME) String name,
                @Parameters(paramLabel = "VERSION", arity = "0..1", description = "By default all.") @Nullable
                        String version) {
            List<UnmetNeed> before = UnmetNeed.in(plugins.catalog());
            for (PluginJar jar : lifecycle.remove(name, version == null ? null : Versions.version(version))) {
                out.println("Removed " + jar
                        + (jar.isBundled() ? "; to have it back, run: tappet plugin install " + jar.name() : ""));
            }
            warnOfNeedsSince(before);
        }

        @CommandLine.Command(
                name = "rollback",
                description = "Removes a plugin's highest version, so that the one before is used.")
        void rollback(@Parameters(paramLabel = "NAME", description = NAME) String name) {
            List<UnmetNeed> before = UnmetNeed.in(plugins.catalog());
            PluginJar removed = lifecycle.rollBack(name);
            out.println("Rolled back from " + removed + " to "
                    + plugins.catalog().requireVersions(name).get(0).version());
            warnOfNeedsSince(before);
        }

        @CommandLine.Command(name = "start", description = "Switches a stopped plugin on again.")
        void start(@Parameters(paramLabel = "NAME", description = NAME) String name) {
            lifecycle.setStopped(name, false);
            out.println("Started " + name);
        }

        @CommandLine.Command(name = "stop", description = "Switches a plugin off without removing it.")
        void stop(@Parameters(paramLabel = "NAME", description = NAME) String name) {
            List<UnmetNeed> before = UnmetNeed.in(plugins.catalog());
            lifecycle.setStopped(name, true);
            out.println("Stopped " + name);
            warnOfNeedsSince(before);
        }

        @CommandLine.Command(
                name = "trust",
                description =
                        "Trusts a publisher, and from then on refuses every jar that no trusted publisher signed.")
        void trust(@Parameters(paramLabel = "CERTIFICATE", description = "A PEM or DER file.") Path file) {
            for (X509Certificate certificate :
                    Trust.add(plugins.home(), invocation.workingDirectory().resolve(file))) {
                out.println("Trusting " + certificate.getSubjectX500Principal());
            }
            out.println(
                    "Plugins must be signed for as long as " + plugins.home().trustFolder() + " exists");
        }

        @CommandLine.Command(name = "new", description = "Makes a plugin project, with a test, in the folder NAME.")
        void create(
                @Parameters(paramLabel = "NAME", description = "The plugin's name.") String name,
                @Option(names = "--java", description = "A Maven project in Java, rather than AutoIt source.")
                        boolean java) {
            new Scaffold(name, commands.installation()).write(invocation.workingDirectory(), java);
            out.println("Made " + name + "; its README.md says how to test, build and install it");
        }

        @CommandLine.Command(
                name = "pack",
                description = "Packs a folder of AutoIt files into a plugin, where each becomes #include <FILE>.")
        void pack(
                @Parameters(paramLabel = "DIR", description = "The folder.") Path folder,
                @Option(names = "--name", required = true, paramLabel = "NAME", description = "The plugin's name.")
                        String name,
                @Option(
                                names = "--version",
                                required = true,
                                paramLabel = "V",
                                description = "Its version, such as 1.0.0.")
                        String version,
                @Option(
                                names = "--description",
                                paramLabel = "TEXT",
                                defaultValue = "",
                                description = "One sentence, for searches.")
                        String description,
                @Option(
                                names = {"-o", "--output"},
                                paramLabel = "JAR",
                                description = "By default NAME-V.jar.")
                        @Nullable
                        Path output) {
            Path jar = output == null ? Path.of(name + "-" + version + ".jar") : output;
            try (RunView view = plugins.open()) {
                Packer packer = new Packer(view.engine(), name, Versions.version(version), description);
                LibraryIndex index = packer.pack(
                        invocation.workingDirectory().resolve(folder),
                        invocation.workingDirectory().resolve(jar));
                index.includes().forEach(include -> warnOfFaults(view, folder.resolve(include.name())));
                out.println("Packed " + jar + " (includes: " + index.includes().size() + ", functions: "
                        + index.functions().size() + ")");
            }
        }

        private void warnOfNeedsSince(List<UnmetNeed> before) {
            new PluginReport(plugins, invocation).warnOfNeeds(need -> !before.contains(need));
        }

        /** AutoIt minds most faults only when their line runs, so a library that has some may well be in use. */
        private void warnOfFaults(RunView view, Path file) {
            RunSettings settings = RunOptions.settings(invocation, invocation.in(), List.of(), false);
            for (Diagnostic fault : view.engine().checkSyntax(file, settings, view)) {
                if (fault.isError()) {
                    invocation.err().println(fault.asWarning());
                }
            }
        }
    }
}
