package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.core.home.Home;
import dev.tappet.core.home.RowFile;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Versions;
import java.net.URI;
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
import org.jspecify.annotations.Nullable;

/** The user's list of repositories. */
public final class Repositories {
    /** The repository within the installation, which has the optional plugins. */
    public static final String BUILT_IN = "built-in";

    private static final int FORMAT = 1;

    private final Plugins plugins;
    private final Invocation invocation;
    private final Home home;
    private final Logins logins;
    private final Downloads downloads;
    private final RowFile file;

    public Repositories(Plugins plugins, Invocation invocation) {
        this.plugins = plugins;
        this.invocation = invocation;
        this.home = plugins.home();
        this.logins = new Logins(home, invocation);
        this.downloads = new Downloads(logins::authorization);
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

    public Logins.@Nullable Login loginOf(URI index) {
        return logins.of(index);
    }

    /**
     * Adds a repository if its index can be read, and returns that. Adding it again with a login changes the login.
     *
     * @param place an index or its folder
     * @param secret the name of the user's password, or without a user that of a token, or empty
     */
    public List<Offer> add(String name, String place, String user, String secret) {
        Names.requireValid(name);
        URI address = indexAt(
                place.matches("(?is)(\\w+://|file:).*")
                        ? Downloads.parse(place)
                        : invocation
                                .workingDirectory()
                                .resolve(place)
                                .normalize()
                                .toUri());
        Logins.Login login = secret.isEmpty() ? logins.of(address) : new Logins.Login(address, user, secret);
        if (login != null && !Downloads.isRemote(address)) {
            throw new CommandException("only an http or https address takes a login");
        } else if (login != null
                && address.toString().matches("(?i)http://(?!(localhost|127\\.[\\d.]+|\\[::1])[:/]).*")) {
            invocation.err().println("tappet: warning: over http, anyone on the way can read the login; use https");
        }
        logins.set(address, login);
        List<Offer> offers = RepositoryIndex.read(name, address, downloads);
        edit(repositories -> {
            URI earlier = repositories.putIfAbsent(name, address);
            if (earlier != null && !earlier.equals(address)) {
                throw new CommandException("repository " + name + " is already " + earlier + "; remove it first");
            }
            logins.save(address, login);
        });
        remember(offers, name::equals);
        return offers;
    }

    public void remove(String name) {
        edit(repositories -> {
            URI address = repositories.remove(name);
            if (address == null) {
                throw new CommandException(
                        "there is no repository named " + name + Names.guess(name, repositories.keySet()));
            } else if (!repositories.containsValue(address)) {
                logins.save(address, null);
            }
        });
        remember(List.of(), name::equals);
    }

    /** What the installation's own repository has. */
    public List<Offer> builtIn() {
        return plugins.optional().stream()
                .map(jar -> new Offer(
                        BUILT_IN,
                        "",
                        jar.manifest().resource(),
                        jar.symbolicName(),
                        jar.version(),
                        jar.file().toUri(),
                        ""))
                .toList();
    }

    Downloads downloads() {
        return downloads;
    }

    /** Reads every index, and returns their bundles, highest version first. It fails only if none can be read. */
    List<Offer> offers() {
        List<Offer> offers = new ArrayList<>(builtIn());
        Set<String> read = new HashSet<>();
        List<CommandException> failures = new ArrayList<>();
        list().forEach((name, address) -> {
            try {
                offers.addAll(RepositoryIndex.read(name, address, downloads));
                read.add(name);
            } catch (CommandException e) {
                failures.add(e);
            }
        });
        CommandException fatal =
                read.isEmpty() && offers.isEmpty() && !failures.isEmpty() ? failures.remove(failures.size() - 1) : null;
        failures.forEach(failure -> invocation.err().println("tappet: warning: " + failure.getMessage()));
        if (fatal != null) {
            throw fatal;
        }
        offers.sort(Comparator.comparing(Offer::version, Versions::compare).reversed());
        remember(offers, read::contains);
        return offers;
    }

    private void edit(Consumer<Map<String, URI>> edit) {
        Home.Change turn = home.change(invocation.err());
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
            offers.stream()
                    .filter(offer -> superseded.test(offer.repository()))
                    .forEach(offer -> offer.provides()
                            .forEach(name -> rows.add(List.of(name, offer.name(), offer.repository()))));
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
