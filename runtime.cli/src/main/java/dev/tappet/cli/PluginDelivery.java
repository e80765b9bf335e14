package dev.tappet.cli;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.cli.distribution.Arrival;
import dev.tappet.cli.distribution.Fetcher;
import dev.tappet.cli.distribution.Offer;
import dev.tappet.cli.distribution.Offers;
import dev.tappet.cli.distribution.Plan;
import dev.tappet.core.home.Choices;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.Lifecycle;
import dev.tappet.core.plugins.Links;
import dev.tappet.core.plugins.LockFile;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.UnmetNeed;
import dev.tappet.core.plugins.Versions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.osgi.service.resolver.Resolver;

/** The plugin commands that bring plugins in from files, servers and repositories. */
final class PluginDelivery implements AutoCloseable {
    private final Plugins plugins;
    private final Resolver resolver;
    private final Invocation invocation;
    private final boolean dryRun;
    private final Fetcher fetcher;
    private final Offers offers;

    PluginDelivery(Plugins plugins, Resolver resolver, Invocation invocation, boolean dryRun) {
        this.plugins = plugins;
        this.resolver = resolver;
        this.invocation = invocation;
        this.dryRun = dryRun;
        this.fetcher = new Fetcher(plugins, invocation);
        this.offers = fetcher.offers();
    }

    void install(List<String> sources, String sha256) {
        Map<Boolean, List<String>> byRemoved = sources.stream()
                .collect(Collectors.partitioningBy(
                        source -> plugins.catalog().removed().containsKey(Names.key(source))));
        List<String> toFetch = byRemoved.getOrDefault(false, List.of());
        if (!toFetch.isEmpty()) {
            Plan plan = newPlan();
            fetcher.add(toFetch, sha256, plan);
            if (plan.arrivals().isEmpty()) {
                invocation.out().println("All that it needs is installed");
            }
            deliver(plan.arrivals(), sha256, choices -> {});
        }
        byRemoved.getOrDefault(true, List.of()).forEach(this::restore);
    }

    /** Tells whether every update went through. One that is refused does not hold up the others. */
    boolean update(List<String> names, boolean onlyCompatible) {
        names.forEach(plugins.catalog()::requireVersions);
        offers.load();
        boolean allWell = true;
        boolean anyNewer = false;
        for (String name : names.isEmpty() ? List.copyOf(plugins.catalog().keys()) : names) {
            try {
                anyNewer |= update(new PluginOffers(plugins, offers), name, onlyCompatible);
            } catch (CommandException e) {
                invocation.err().println("tappet: " + e.getMessage());
                allWell = false;
            }
        }
        if (!anyNewer && allWell) {
            invocation.out().println("Nothing newer in the repositories");
        }
        return allWell;
    }

    void sync(Path folder, boolean ownRepositories) {
        if (!LockFile.existsIn(folder)) {
            throw new CommandException(
                    "there is no " + LockFile.NAME + " in " + folder + "; tappet plugin lock SCRIPT writes one");
        }
        List<Arrival> missing = LockFile.read(folder).plugins().stream()
                .filter(entry -> plugins.catalog().versions(entry.name()).stream()
                        .noneMatch(jar -> jar.sha256().equals(entry.sha256())))
                .map(entry -> fetcher.find(entry, folder, ownRepositories))
                .toList();
        if (missing.isEmpty()) {
            invocation.out().println("All that " + folder.resolve(LockFile.NAME) + " names is installed");
        }
        deliver(missing, "", choices -> {});
    }

    /** Installs a project's plugin, and holds that version so that it wins while it is being worked on. */
    void link(Path folder) {
        String fingerprint = Links.fingerprint(folder);
        Path source = Links.sourceOf(folder);
        if (source == null || !Files.isDirectory(folder)) {
            throw new CommandException(
                    source == null
                            ? folder + " has not been built yet; run mvn package in it"
                            : "there is no folder " + folder);
        }
        Plan plan = newPlan();
        fetcher.add(List.of(source.toString()), "", plan);
        Arrival linked = plan.arrivals().get(0);
        deliver(plan.arrivals(), "", choices -> {
            choices.links().values().remove(folder.toString());
            choices.links().put(linked.key(), folder.toString());
            choices.fingerprints().put(linked.key(), fingerprint);
            choices.held().put(linked.key(), linked.version().toString());
        });
        invocation.out().println("It follows " + folder + " until: tappet plugin unlink " + linked.name());
    }

    @Override
    public void close() {
        fetcher.close();
    }

    /** Tells whether there was anything newer. */
    private boolean update(PluginOffers known, String name, boolean onlyCompatible) {
        PluginJar current = known.current(name);
        List<Offer> newer = known.newerThan(current).stream()
                .filter(offer -> !onlyCompatible || Versions.areCompatible(current.version(), offer.version()))
                .toList();
        List<Offer> wanted =
                newer.stream().filter(offer -> !known.wasRolledBack(offer)).toList();
        if (newer.isEmpty()) {
            return false;
        } else if (plugins.catalog().isHeld(current) || wanted.isEmpty()) {
            invocation
                    .out()
                    .println("Kept " + current + ", since "
                            + (wanted.isEmpty() ? newer.get(0) + " was rolled back" : "it is held")
                            + "; to update it, first run: tappet plugin unhold " + current.name());
        } else {
            Plan plan = newPlan();
            plan.addFirst(wanted);
            deliver(plan.arrivals(), "", choices -> {});
        }
        return true;
    }

    private Plan newPlan() {
        return new Plan(plugins, offers, resolver, invocation.err());
    }

    /** {@code sha256} is the digest that the first must have, or empty. */
    private void deliver(List<Arrival> arrivals, String sha256, Consumer<Choices> choose) {
        List<Installer.Candidate> jars = dryRun
                ? List.of()
                : arrivals.stream()
                        .map(arrival -> fetcher.jarOf(arrival, arrival.equals(arrivals.get(0)) ? sha256 : ""))
                        .toList();
        arrivals.stream()
                .flatMap(arrival -> Dependency.of(arrival.resource()).stream())
                .map(dependency -> Names.key(dependency.plugin()))
                .distinct()
                .filter(plugins.catalog().removed()::containsKey)
                .forEach(this::restore);
        if (dryRun) {
            arrivals.forEach(this::foretell);
        } else if (!jars.isEmpty()) {
            Catalog before = plugins.catalog();
            List<PluginJar> installed = new Installer(plugins)
                    .install(jars, invocation.err(), choose.andThen(choices -> noteSources(arrivals, choices)));
            new PluginReport(plugins, invocation).installed(installed, before);
            restoreWhatIsNeeded(installed);
        }
    }

    private void foretell(Arrival arrival) {
        boolean isHere = plugins.catalog().versions(arrival.key()).stream()
                .anyMatch(jar -> jar.version().equals(arrival.version()));
        invocation
                .out()
                .println("Would install " + arrival + (isHere ? " again" : "")
                        + (arrival.repository().isEmpty() ? "" : " from " + arrival.repository()));
    }

    private void noteSources(List<Arrival> arrivals, Choices choices) {
        for (Arrival arrival : arrivals) {
            choices.rolledBack().remove(arrival.key(), arrival.version().toString());
            Offer offer = arrival.offer();
            if (offer != null) {
                choices.repositories().put(arrival.key(), offer.repository());
                choices.addresses().put(arrival.key(), offer.index());
            }
        }
    }

    private void restoreWhatIsNeeded(List<PluginJar> installed) {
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
        new Lifecycle(plugins, invocation.err(), dryRun).restore(name);
        invocation.out().println((dryRun ? "Would restore " : "Restored ") + name + ", which comes with Tappet");
    }
}
