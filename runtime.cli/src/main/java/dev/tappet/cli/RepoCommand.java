package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.cli.distribution.Logins;
import dev.tappet.cli.distribution.Repositories;
import dev.tappet.cli.distribution.RepositoryIndex;
import dev.tappet.cli.options.Syntax;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.plugins.Plugins;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tappet repo}. */
@Component
@Subcommand(name = "repo", summary = RepoCommand.SUMMARY)
public final class RepoCommand implements Command {
    static final String SUMMARY = "Manages and publishes plugin repositories.";

    private final Plugins plugins;

    @Activate
    public RepoCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public int run(Invocation invocation) {
        return Syntax.run(new Use(invocation), invocation);
    }

    @CommandLine.Command(
            name = "tappet repo",
            description = SUMMARY,
            synopsisSubcommandLabel = "COMMAND",
            addMethodSubcommands = false)
    final class Use {
        private final Invocation invocation;
        private final Repositories repositories;

        Use(Invocation invocation) {
            this.invocation = invocation;
            this.repositories = new Repositories(plugins, invocation);
        }

        @CommandLine.Command(
                name = "index",
                description = "Writes DIR/index.xml, after which any static web server can publish DIR.")
        void index(@Parameters(paramLabel = "DIR", description = "A folder of plugin jars.") Path folder) {
            int count = RepositoryIndex.write(
                    invocation.workingDirectory().resolve(folder),
                    warning -> invocation.err().println("tappet: warning: " + warning));
            invocation.out().println("Indexed " + bundles(count) + " in " + folder.resolve(RepositoryIndex.FILE_NAME));
        }

        @CommandLine.Command(name = "add", description = "Adds a repository.")
        void add(
                @Parameters(paramLabel = "NAME", description = "What to call it.") String name,
                @Parameters(
                                paramLabel = "URL",
                                description = "An index or its folder: a path, or a file, http or https address.")
                        String place,
                @Option(
                                names = "--user",
                                paramLabel = "USER",
                                defaultValue = "",
                                description = "Logs in as this user, with the password that --secret names.")
                        String user,
                @Option(
                                names = {"--secret", "--token"},
                                paramLabel = "NAME",
                                defaultValue = "",
                                description =
                                        "A secret from `tappet secret set`: the user's password, or without --user a bearer token.")
                        String secret) {
            if (!user.isEmpty() && (secret.isEmpty() || user.contains(":"))) {
                throw new UsageException("--user takes a name without a colon, and goes with --secret");
            }
            int count = repositories.add(name, place, user, secret).size();
            invocation.out().println("Added repository " + name + ", with " + bundles(count));
        }

        @CommandLine.Command(name = "list", description = "Lists the repositories.")
        void list(@Option(names = "--json", description = Syntax.JSON) boolean json) {
            Table table = json ? new Table("NAME", "ADDRESS", "LOGIN") : new Table();
            repositories.list().forEach((name, address) -> {
                Logins.Login login = repositories.loginOf(address);
                table.add(
                        name,
                        address,
                        login == null
                                ? ""
                                : (login.user().isEmpty() ? "token" : login.user()) + ", secret " + login.secret());
            });
            if (!repositories.builtIn().isEmpty()) {
                table.add(Repositories.BUILT_IN, "in the installation", "");
            }
            table.print(invocation.out(), json);
        }

        @CommandLine.Command(name = "remove", description = "Forgets a repository. Plugins from it stay installed.")
        void remove(@Parameters(paramLabel = "NAME", description = "The repository.") String name) {
            repositories.remove(name);
            invocation.out().println("Removed repository " + name);
        }

        private String bundles(int count) {
            return count + (count == 1 ? " bundle" : " bundles");
        }
    }
}
