package dev.tappet.cli;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.cli.distribution.Repositories;
import dev.tappet.cli.distribution.RepositoryIndex;
import dev.tappet.core.plugins.Plugins;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code tappet repo}. */
@Component
@Subcommand(name = "repo", summary = RepoCommand.SUMMARY)
public final class RepoCommand implements Command {
    static final String SUMMARY = "Manages and publishes plugin repositories.";

    private final Repositories repositories;

    @Activate
    public RepoCommand(@Reference Plugins plugins) {
        this.repositories = new Repositories(plugins.home());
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

        Use(Invocation invocation) {
            this.invocation = invocation;
        }

        @CommandLine.Command(
                name = "index",
                description = "Writes DIR/index.xml, after which any static web server can publish DIR.")
        void index(@Parameters(paramLabel = "DIR", description = "A folder of plugin jars.") Path folder) {
            int count = RepositoryIndex.write(invocation.workingDirectory().resolve(folder));
            invocation.out().println("Indexed " + bundles(count) + " in " + folder.resolve(RepositoryIndex.FILE_NAME));
        }

        @CommandLine.Command(name = "add", description = "Adds a repository.")
        void add(
                @Parameters(paramLabel = "NAME", description = "What to call it.") String name,
                @Parameters(
                                paramLabel = "URL",
                                description = "An index or its folder: a path, or a file, http or https address.")
                        String place) {
            int count =
                    repositories.add(name, place, invocation.workingDirectory()).size();
            invocation.out().println("Added repository " + name + ", with " + bundles(count));
        }

        @CommandLine.Command(name = "list", description = "Lists the repositories.")
        void list() {
            Table table = new Table();
            repositories.list().forEach((name, address) -> table.add(name, address));
            table.print(invocation.out());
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
