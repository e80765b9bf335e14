package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.cli.authoring.PackManifest;
import dev.tappet.cli.authoring.Scaffold;
import dev.tappet.cli.distribution.Offers;
import dev.tappet.cli.distribution.Publisher;
import dev.tappet.cli.distribution.Repositories;
import dev.tappet.cli.options.IncludeOptions;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.command.Commands;
import dev.tappet.core.plugins.Lifecycle;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Trust;
import dev.tappet.core.plugins.UnmetNeed;
import dev.tappet.core.plugins.Versions;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.resolver.Resolver;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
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

    @Activate
    public PluginCommand(@Reference Plugins plugins, @Reference Resolver resolver, @Reference Commands commands) {
        this.plugins = plugins;
        this.resolver = resolver;
        this.commands = commands;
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
        private final Lifecycle lifecycle;

        Use(Invocation invocation) {
            this.invocation = invocation;
            this.out = invocation.out();
            this.lifecycle = new Lifecycle(plugins, invocation.err(), false);
        }

        @CommandLine.Command(name = "list", description = "Lists every version of every plugin.")
        void list(@Option(names = "--json", description = Syntax.JSON) boolean json) {
            new PluginReport(plugins, invocation).list(json);
        }

        @CommandLine.Command(name = "info", description = "Describes a plugin.")
        void info(
                @Parameters(paramLabel = "NAME", description = NAME) String name,
                @Option(names = "--json", description = Syntax.JSON) boolean json) {
            new PluginReport(plugins, invocation).info(name, json);
        }

        @CommandLine.Command(
                name = "install",
                description = "Installs or upgrades plugins, with what they need: all of them, or none.")
        void install(
                @Parameters(
                                paramLabel = "SOURCE",
                                arity = "1..*",
                                description =
                                        "A repository's [REPOSITORY/]NAME[@RANGE], a jar, a library's folder, a URL, a git URL,"
                                                + " Maven's GROUP:ARTIFACT:VERSION, or a script, for what that requires.")
                        List<String> sources,
                @Option(
                                names = "--sha256",
                                paramLabel = "DIGEST",
                                defaultValue = "",
                                description = "The digest that the jar must have.")
                        String sha256,
                @Option(names = "--dry-run", description = Syntax.DRY_RUN) boolean dryRun) {
            try (PluginDelivery delivery = new PluginDelivery(plugins, resolver, invocation, dryRun)) {
                delivery.install(sources, sha256);
            }
        }

        @CommandLine.Command(
                name = "update",
                description = "Installs the newest version of each plugin that its own repository has.")
        int update(
                @Parameters(paramLabel = "NAME", arity = "0..*", description = "The plugins; by default all.") @Nullable
                        List<String> names,
                @Option(
                                names = "--compatible",
                                description = "Keeps each one's major version, and below 1.0 its minor one.")
                        boolean compatible,
                @Option(names = "--dry-run", description = Syntax.DRY_RUN) boolean dryRun) {
            try (PluginDelivery delivery = new PluginDelivery(plugins, resolver, invocation, dryRun)) {
                return delivery.update(names == null ? List.of() : names, compatible) ? 0 : 1;
            }
        }

        @CommandLine.Command(
                name = "lock",
                description = "Writes tappet.lock beside scripts, with the exact plugins that they need.")
        void lock(
                @Parameters(paramLabel = "SCRIPT", arity = "1..*", description = "The scripts.") List<Path> scripts,
                @Mixin IncludeOptions includes) {
            new PluginLocks(plugins, invocation, includes.settings(invocation)).lock(scripts);
        }

        @CommandLine.Command(name = "sync", description = "Installs exactly what a folder's tappet.lock names.")
        void sync(
                @Parameters(
                                paramLabel = "DIR",
                                arity = "0..1",
                                defaultValue = ".",
                                description = "By default the working folder.")
                        Path folder,
                @Option(names = "--own-repositories", description = "Ignores the addresses in the lock.")
                        boolean ownRepositories,
                @Option(names = "--dry-run", description = Syntax.DRY_RUN) boolean dryRun) {
            try (PluginDelivery delivery = new PluginDelivery(plugins, resolver, invocation, dryRun)) {
                delivery.sync(invocation.workingDirectory().resolve(folder).normalize(), ownRepositories);
            }
        }

        @CommandLine.Command(
                name = "search",
                description = "Searches the repositories' plugins, descriptions and functions.")
        void search(
                @Parameters(paramLabel = "TEXT", arity = "0..1", defaultValue = "", description = "In any case.")
                        String text,
                @Option(names = "--json", description = Syntax.JSON) boolean json) {
            onOffer().search(text).print(out, json);
        }

        @CommandLine.Command(
                name = "versions",
                description = "Lists the versions of a plugin that the repositories have.")
        void versions(
                @Parameters(paramLabel = "NAME", description = NAME) String name,
                @Option(names = "--json", description = Syntax.JSON) boolean json) {
            onOffer().versions(name).print(out, json);
        }

        @CommandLine.Command(name = "outdated", description = "Lists the plugins of which there is a newer version.")
        void outdated(@Option(names = "--json", description = Syntax.JSON) boolean json) {
            Table table = onOffer().outdated(this::warn);
            if (table.isEmpty() && !json) {
                out.println("Nothing newer in the repositories");
            } else {
                table.print(out, json);
            }
        }

        @CommandLine.Command(
                name = "hold",
                description = "Keeps scripts on one version of a plugin, whatever is installed later.")
        void hold(
                @Parameters(paramLabel = "NAME", description = NAME) String name,
                @Parameters(paramLabel = "VERSION", arity = "0..1", description = "By default the one in use.")
                        @Nullable
                        String version) {
            out.println("Holding " + lifecycle.hold(name, version == null ? null : Versions.version(version)));
        }

        @CommandLine.Command(
                name = "unhold",
                description = "Lets a plugin be updated again, after a hold or a rollback.")
        void unhold(@Parameters(paramLabel = "NAME", description = NAME) String name) {
            lifecycle.unhold(name);
            out.println("No longer holding " + name);
        }

        @CommandLine.Command(name = "remove", description = "Removes a plugin, or one version of it.")
        void remove(
                @Parameters(paramLabel = "NAME", description = NAME) String name,
                @Parameters(paramLabel = "VERSION", arity = "0..1", description = "By default all.") @Nullable
                        String version,
                @Option(names = "--dry-run", description = Syntax.DRY_RUN) boolean dryRun) {
            List<UnmetNeed> before = UnmetNeed.in(plugins.catalog());
            Lifecycle removal = new Lifecycle(plugins, invocation.err(), dryRun);
            for (PluginJar jar : removal.remove(name, version == null ? null : Versions.version(version))) {
                out.println((dryRun ? "Would remove " : "Removed ")
                        + jar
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
                    + Versions.text(
                            plugins.catalog().requireVersions(name).get(0).version()));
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
                description = "Packs a library's folder into a plugin, where each AutoIt file becomes #include <FILE>.")
        void pack(
                @Parameters(paramLabel = "DIR", description = "The folder.") Path folder,
                @Option(
                                names = "--name",
                                paramLabel = "NAME",
                                defaultValue = "",
                                description = "The plugin's name, if not that in its tappet.ini.")
                        String name,
                @Option(
                                names = "--version",
                                paramLabel = "V",
                                defaultValue = "",
                                description = "Likewise its version, such as 1.0.0 or 1.0.0-rc1.")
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
            PackManifest manifest = PackManifest.in(
                            invocation.workingDirectory().resolve(folder))
                    .with("name", name)
                    .with("version", version)
                    .with("description", description);
            new PluginPacking(plugins, invocation).pack(folder, manifest, output);
        }

        @CommandLine.Command(
                name = "publish",
                description = "Adds a jar to a repository's folder and its index. A published version never changes.")
        void publish(
                @Parameters(paramLabel = "JAR", description = "The plugin.") Path jar,
                @Parameters(paramLabel = "DIR", description = "The folder, or the name of a repository that is one.")
                        String place) {
            URI index = new Repositories(plugins, invocation).list().get(place);
            Path folder = invocation.workingDirectory().resolve(place);
            if (index != null && index.getScheme().equalsIgnoreCase("file")) {
                folder = Path.of(index).resolveSibling("");
            } else if (index != null && !Files.isDirectory(folder)) {
                throw new CommandException("repository " + place + " is on a server; name the folder that it serves");
            }
            out.println(Publisher.publish(invocation.workingDirectory().resolve(jar), folder, this::warn) + " in "
                    + folder);
        }

        @CommandLine.Command(
                name = "link",
                description =
                        "Installs a project's plugin, and again whenever its AutoIt files change or Maven has built it.")
        void link(
                @Parameters(paramLabel = "DIR", description = "A library's folder, or a Maven project.") Path folder) {
            try (PluginDelivery delivery = new PluginDelivery(plugins, resolver, invocation, false)) {
                delivery.link(invocation.workingDirectory().resolve(folder).normalize());
            }
        }

        @CommandLine.Command(
                name = "unlink",
                description = "Stops following a linked project. Its plugin stays installed.")
        void unlink(@Parameters(paramLabel = "NAME", description = NAME) String name) {
            lifecycle.unlink(name);
            out.println("Unlinked " + name);
        }

        private PluginOffers onOffer() {
            return new PluginOffers(plugins, new Offers(plugins, new Repositories(plugins, invocation)));
        }

        private void warn(String message) {
            invocation.err().println("tappet: warning: " + message);
        }

        private void warnOfNeedsSince(List<UnmetNeed> before) {
            new PluginReport(plugins, invocation).warnOfNeeds(need -> !before.contains(need));
        }
    }
}
