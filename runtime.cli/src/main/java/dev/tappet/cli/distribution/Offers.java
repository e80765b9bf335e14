package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.HomeState;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Plugins;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the repositories offer, read when it is first asked for, and from which of them each plugin may come. */
public final class Offers {
    private final Repositories repositories;
    private final HomeState state;
    private final Map<String, URI> addresses;
    private @Nullable Map<String, List<Offer>> byKey;

    public Offers(Plugins plugins, Repositories repositories) {
        this.repositories = repositories;
        this.state = plugins.home().read();
        this.addresses = repositories.list();
    }

    /** Whether there is any repository to ask. */
    public boolean exist() {
        return !addresses.isEmpty() || !repositories.builtIn().isEmpty();
    }

    /** Reads the indexes now, and fails if none can be read. */
    public void load() {
        byKey();
    }

    /** Every version of every plugin, each plugin's highest first. */
    public List<Offer> all() {
        return byKey().values().stream().flatMap(List::stream).toList();
    }

    /** Every repository's versions of a plugin, highest first. */
    public List<Offer> anywhere(String name) {
        return byKey().getOrDefault(Names.key(name), List.of());
    }

    /**
     * The versions of a plugin in the one repository that it may come from: the one that it came from, or else {@code
     * near} if that has it, or else the only one that has it.
     *
     * @param near the repository of the plugin that needs it, or empty
     * @throws CommandException if several have it, and nothing tells them apart
     */
    public List<Offer> of(String name, String near) {
        List<String> choices = repositoriesFor(name, near);
        if (choices.size() > 1) {
            throw new CommandException("several repositories offer " + name
                    + "; choose one with: tappet plugin install "
                    + choices.stream().map(choice -> choice + "/" + name).collect(Collectors.joining(" or ")));
        }
        return choices.isEmpty() ? List.of() : in(choices.get(0), name);
    }

    /** As {@link #of} for every plugin, but without those that it would refuse. */
    List<Offer> unambiguous(String near) {
        List<Offer> offers = new ArrayList<>();
        for (String key : byKey().keySet()) {
            offers.addAll(repositoriesFor(key, near).size() == 1 ? of(key, near) : List.of());
        }
        return offers;
    }

    public List<Offer> in(String repository, String name) {
        return anywhere(name).stream()
                .filter(offer -> offer.repository().equals(repository))
                .toList();
    }

    /** The repository that an installed plugin came from, by the name that it has now, or empty. */
    public String sourceOf(String name) {
        String key = Names.key(name);
        String recorded = state.choices().repositories().get(key);
        for (Map.Entry<String, URI> repository : addresses.entrySet()) {
            boolean isSource = recorded == null
                    // The first release noted only where each jar was.
                    ? state.installed().stream()
                            .anyMatch(jar -> Names.key(jar.symbolicName()).equals(key)
                                    && holds(repository.getValue(), jar.origin()))
                    : !addresses.containsKey(recorded)
                            && repository
                                    .getValue()
                                    .toString()
                                    .equals(state.choices().addresses().get(key));
            if (isSource) {
                return repository.getKey();
            }
        }
        return recorded == null ? "" : recorded;
    }

    /** The address of a repository's index, or empty. */
    public String addressOf(String repository) {
        return addresses.containsKey(repository) ? String.valueOf(addresses.get(repository)) : "";
    }

    public boolean isRepository(String name) {
        return addresses.containsKey(name) || name.equals(Repositories.BUILT_IN);
    }

    /** The failure for a name that no repository has. */
    public CommandException unknown(String name) {
        return new CommandException(
                "no repository has a plugin named " + name + Names.guess(name, byKey().keySet()) + hint());
    }

    /** What to add when nothing was found, since the built-in repository alone has little. */
    public String hint() {
        return addresses.isEmpty() ? "; to add a repository, run: tappet repo add NAME URL" : "";
    }

    /** Whether a jar's origin is within the folder of an index. */
    public static boolean holds(URI index, String origin) {
        URI folder = index.resolve(".");
        return origin.startsWith(Downloads.isFile(folder) ? Path.of(folder) + File.separator : folder.toString());
    }

    private List<String> repositoriesFor(String name, String near) {
        String source = sourceOf(name);
        List<String> having =
                anywhere(name).stream().map(Offer::repository).distinct().toList();
        if (!source.isEmpty() || having.contains(near)) {
            return List.of(source.isEmpty() ? near : source);
        }
        // What Tappet brings along displaces nothing that the user's repositories have.
        return having.size() < 2
                ? having
                : having.stream()
                        .filter(each -> !each.equals(Repositories.BUILT_IN))
                        .toList();
    }

    private Map<String, List<Offer>> byKey() {
        if (byKey == null) {
            if (!exist()) {
                throw new CommandException("there is no repository to look in; add one with: tappet repo add NAME URL");
            }
            byKey = repositories.offers().stream()
                    .collect(Collectors.groupingBy(
                            offer -> Names.key(offer.symbolicName()), LinkedHashMap::new, Collectors.toList()));
        }
        return byKey;
    }
}
