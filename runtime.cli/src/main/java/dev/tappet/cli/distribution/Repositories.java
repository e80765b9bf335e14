package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.RowFile;
import dev.tappet.core.plugins.Names;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The user's list of repositories. */
public final class Repositories {
    private static final int FORMAT = 1;

    private final Home home;
    private final RowFile file;

    public Repositories(Home home) {
        this.home = home;
        this.file = new RowFile(home.folder().resolve("repositories"), "tappet-repositories", FORMAT);
    }

    /** The address of each index by the repository's name, in the order in which they were added. */
    public Map<String, URI> list() {
        Map<String, URI> repositories = new LinkedHashMap<>();
        for (List<String> row : file.read()) {
            if (row.size() != 2) {
                throw file.damaged(row);
            }
            repositories.put(row.get(0), Downloads.parse(row.get(1)));
        }
        return repositories;
    }

    /** Adds a repository if its index can be read, and returns that. {@code place} is an index or its folder. */
    public List<Offer> add(String name, String place, Path workingDirectory) {
        Names.requireValid(name);
        URI address = indexAt(
                place.matches("(?is)(\\w+://|file:).*")
                        ? Downloads.parse(place)
                        : workingDirectory.resolve(place).normalize().toUri());
        List<Offer> offers = RepositoryIndex.read(name, address);
        edit(repositories -> {
            URI earlier = repositories.putIfAbsent(name, address);
            if (earlier != null && !earlier.equals(address)) {
                throw new CommandException("repository " + name + " is already " + earlier + "; remove it first");
            }
        });
        remember(offers, name::equals);
        return offers;
    }

    public void remove(String name) {
        edit(repositories -> {
            if (repositories.remove(name) == null) {
                throw new CommandException(
                        "there is no repository named " + name + Names.guess(name, repositories.keySet()));
            }
        });
        remember(List.of(), name::equals);
    }

    /** Reads every index, and returns their bundles, highest version first. It fails only if none can be read. */
    public List<Offer> offers(PrintStream warnings) {
        List<Offer> offers = new ArrayList<>();
        Set<String> read = new HashSet<>();
        List<CommandException> failures = new ArrayList<>();
        list().forEach((name, address) -> {
            try {
                offers.addAll(RepositoryIndex.read(name, address));
                read.add(name);
            } catch (CommandException e) {
                failures.add(e);
            }
        });
        CommandException fatal = read.isEmpty() && !failures.isEmpty() ? failures.remove(failures.size() - 1) : null;
        failures.forEach(failure -> warnings.println("tappet: warning: " + failure.getMessage()));
        if (fatal != null) {
            throw fatal;
        }
        offers.sort(Comparator.comparing(Offer::version).reversed());
        remember(offers, read::contains);
        return offers;
    }

    private void edit(Consumer<Map<String, URI>> edit) {
        Home.Change turn = home.change();
        try (turn) {
            Map<String, URI> repositories = list();
            edit.accept(repositories);
            file.write(repositories.entrySet().stream()
                    .map(entry -> List.of(entry.getKey(), entry.getValue().toString()))
                    .toList());
        }
    }

    /** Notes who offers which name, so that a script's error can name the plugin to install without going online. */
    private void remember(List<Offer> offers, Predicate<String> superseded) {
        try {
            Set<List<String>> rows = new LinkedHashSet<>(home.offers().read());
            rows.removeIf(row -> superseded.test(row.get(row.size() - 1)));
            offers.forEach(offer ->
                    offer.provides().forEach(name -> rows.add(List.of(name, offer.name(), offer.repository()))));
            home.offers().write(List.copyOf(rows));
        } catch (CommandException e) {
            // It serves only hints, and the home may be read-only.
        }
    }

    private static URI indexAt(URI place) {
        String text = place.toString();
        boolean isIndex = place.getRawQuery() != null || text.endsWith(".xml") || text.endsWith(".gz");
        return isIndex ? place : URI.create(text + (text.endsWith("/") ? "" : "/") + RepositoryIndex.FILE_NAME);
    }
}
