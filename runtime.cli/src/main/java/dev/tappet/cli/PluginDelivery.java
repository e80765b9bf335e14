package dev.tappet.cli;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.cli.distribution.Fetcher;
import dev.tappet.cli.distribution.Offer;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.Lifecycle;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.UnmetNeed;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.resolver.Resolver;

/** The plugin commands that go out to files, servers and repositories. */
final class PluginDelivery {
    private final Plugins plugins;
    private final Resolver resolver;
    private final Invocation invocation;

    PluginDelivery(Plugins plugins, Resolver resolver, Invocation invocation) {
        this.plugins = plugins;
        this.resolver = resolver;
        this.invocation = invocation;
    }

    void install(List<String> sources, String sha256) {
        Map<Boolean, List<String>> byRemoved = sources.stream()
                .collect(Collectors.partitioningBy(
                        source -> plugins.catalog().removed().containsKey(Names.key(source))));
        List<String> toFetch = byRemoved.getOrDefault(false, List.of());
        if (!toFetch.isEmpty()) {
            try (Fetcher fetcher = new Fetcher(plugins, resolver, invocation)) {
                install(fetcher.fetch(toFetch, sha256));
            }
        }
        for (String name : byRemoved.getOrDefault(true, List.of())) {
            restore(name);
        }
    }

    /** Tells whether every update went through. One that is refused does not hold up the others. */
    boolean update(List<String> names) {
        names.forEach(plugins.catalog()::requireVersions);
        boolean allWell = true;
        boolean anyNewer = false;
        try (Fetcher fetcher = new Fetcher(plugins, resolver, invocation)) {
            for (String name : names.isEmpty() ? plugins.catalog().keys() : names) {
                PluginJar current = plugins.catalog().requireVersions(name).get(0);
                List<Offer> newer = fetcher.offersOf(name).stream()
                        .filter(offer -> offer.version().compareTo(current.version()) > 0 && !Names.isRuntime(name))
                        .toList();
                if (!newer.isEmpty()) {
                    anyNewer = true;
                    allWell &= update(fetcher, newer);
                }
            }
        }
        if (!anyNewer) {
            invocation.out().println("Nothing newer in the repositories");
        }
        return allWell;
    }

    void search(String text) {
        String sought = text.toLowerCase(Locale.ROOT);
        Map<String, Offer> newest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (Fetcher fetcher = new Fetcher(plugins, resolver, invocation)) {
            for (Offer offer : fetcher.offers()) {
                if (Stream.concat(Stream.of(offer.name(), offer.description()), offer.provides().stream())
                        .anyMatch(each -> each.toLowerCase(Locale.ROOT).contains(sought))) {
                    newest.putIfAbsent(offer.name(), offer);
                }
            }
        }
        if (newest.isEmpty()) {
            throw new CommandException("no plugin in the repositories matches \"" + text + '"');
        }
        Table table = new Table();
        table.add("NAME", "VERSION", "REPOSITORY", "ABOUT");
        newest.values()
                .forEach(offer -> table.add(offer.name(), offer.version(), offer.repository(), offer.description()));
        table.print(invocation.out());
    }

    private boolean update(Fetcher fetcher, List<Offer> newer) {
        try {
            Offer offer = fetcher.firstThatResolves(newer);
            install(fetcher.fetch(
                    List.of(offer.symbolicName() + "@[" + offer.version() + "," + offer.version() + "]"), ""));
            return true;
        } catch (CommandException e) {
            invocation.err().println("tappet: " + e.getMessage());
            return false;
        }
    }

    private void install(List<Installer.Candidate> candidates) {
        Catalog before = plugins.catalog();
        List<PluginJar> installed = new Installer(plugins).install(candidates);
        new PluginReport(plugins, invocation).installed(installed, before);
        for (UnmetNeed need : UnmetNeed.in(plugins.catalog())) {
            if (installed.contains(need.user())) {
                plugins.catalog().removed().values().stream()
                        .filter(jar -> jar.meets(need.requirement()))
                        .forEach(jar -> restore(jar.name()));
            }
        }
        new PluginReport(plugins, invocation).warnOfNeeds(need -> installed.contains(need.user()));
    }

    private void restore(String name) {
        new Lifecycle(plugins).restore(name);
        invocation.out().println("Restored " + name + ", which comes with Tappet");
    }
}
