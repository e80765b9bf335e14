package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.Versions;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.service.resolver.Resolver;

/** What an install will add: the plugins that were asked for, and all that they need. Making one downloads no offer. */
public final class Plan {
    private static final int MOST_WARNINGS = 3;

    private final Catalog catalog;
    private final Offers offers;
    private final Resolver resolver;
    private final PrintStream err;
    private final List<Resource> present;
    private final List<Arrival> arrivals = new ArrayList<>();

    public Plan(Plugins plugins, Offers offers, Resolver resolver, PrintStream err) {
        this.catalog = plugins.catalog();
        this.offers = offers;
        this.resolver = resolver;
        this.err = err;
        this.present = new ArrayList<>(plugins.resources(catalog));
    }

    public List<Arrival> arrivals() {
        return arrivals;
    }

    /** Adds jars that are at hand, and may need one another. Without a repository, installing them finds what they lack. */
    public void addJars(List<Installer.Candidate> jars) {
        List<Arrival> given = jars.stream().map(Arrival::of).toList();
        given.forEach(this::admit);
        for (Arrival jar : offers.exist() ? given : List.<Arrival>of()) {
            bring(Installer.refusing(jar.label(), () -> newSearch().closureOf(jar)));
        }
    }

    /** Adds the first of these offers that can work here, or else fails with the reason why the very first cannot. */
    public void addFirst(List<Offer> choices) {
        VersionSearch search = newSearch();
        List<CommandException> failures = new ArrayList<>();
        for (Offer offer : choices) {
            List<Arrival> closure;
            try {
                closure = Installer.refusing(offer.toString(), () -> search.closureOf(Arrival.of(offer)));
            } catch (CommandException e) {
                failures.add(e);
                continue;
            }
            failures.stream().limit(MOST_WARNINGS).forEach(failure -> warn(failure.getMessage()));
            bring(closure);
            return;
        }
        throw failures.get(0);
    }

    /** Adds the one plugin on offer that has an include, unless one here has it. Tells whether one now has it. */
    public boolean addInclude(String include, String user, String near) {
        Dependency need = Dependency.onInclude(include);
        Dependency byFileName = Dependency.onInclude(include.substring(include.lastIndexOf('/') + 1));
        return addProvider(
                resource -> need.isMetBy(resource) || byFileName.isMetBy(resource), user + " needs " + need, near);
    }

    /** The versions of a plugin that are planned or installed, best first. */
    public List<Arrival> versionsOf(String key) {
        Stream<PluginJar> installed = Stream.of(
                        Stream.ofNullable(catalog.winners().get(key)),
                        catalog.versions(key).stream(),
                        Stream.ofNullable(catalog.removed().get(key)))
                .flatMap(jars -> jars)
                .filter(jar -> jar.failure() == null)
                .distinct();
        return Stream.concat(arrivals.stream().filter(each -> each.key().equals(key)), installed.map(Arrival::of))
                .toList();
    }

    private VersionSearch newSearch() {
        return new VersionSearch(this::versionsOf, offers, this::wiringOf);
    }

    private void bring(List<Arrival> closure) {
        List<Arrival> fresh = new ArrayList<>(closure);
        fresh.removeIf(each -> each.offer() == null && each.jar() == null);
        fresh.forEach(this::admit);
        for (Arrival arrival : List.copyOf(fresh)) {
            for (Offer needed : Installer.refusing(arrival.label(), () -> wiringOf(arrival))) {
                fresh.add(Arrival.of(needed));
                admit(Arrival.of(needed));
            }
        }
        fresh.forEach(this::bringWhatCanBeHad);
    }

    /** A function's need, or an include that could not be placed, is no reason to refuse a plugin. */
    private void bringWhatCanBeHad(Arrival user) {
        for (Dependency dependency : Dependency.of(user.resource())) {
            if (!dependency.include().isEmpty()) {
                addInclude(dependency.include(), user.toString(), user.repository());
            }
        }
        for (Requirement need : user.resource().getRequirements(null)) {
            if (Requirements.isOnUse(need) && Requirements.isMandatory(need)) {
                addProvider(
                        resource -> Requirements.isMetByAny(need, List.of(resource)),
                        user + " needs " + Requirements.describe(need),
                        user.repository());
            }
        }
    }

    /** What a stopped or removed plugin has is not sought elsewhere. */
    private boolean addProvider(Predicate<Resource> provides, String need, String near) {
        Stream<Resource> idle = Stream.concat(
                        catalog.removed().values().stream(),
                        catalog.keys().stream().flatMap(key -> catalog.versions(key).stream()))
                .filter(jar -> jar.failure() == null)
                .map(jar -> jar.manifest().resource());
        boolean isHere = Stream.concat(present.stream(), idle).anyMatch(provides);
        if (isHere || !offers.exist()) {
            return isHere;
        }
        try {
            List<Offer> all = released(near).stream()
                    .filter(offer -> provides.test(offer.resource()))
                    .toList();
            List<Offer> nearby = all.stream()
                    .filter(offer -> offer.repository().equals(near))
                    .toList();
            List<Offer> choices = nearby.isEmpty() ? all : nearby;
            List<String> names = choices.stream().map(Offer::name).distinct().toList();
            if (names.size() > 1) {
                warn(need + ", which " + String.join(" and ", names) + " each have; install one of them");
            } else if (!choices.isEmpty()) {
                addFirst(choices);
            }
        } catch (CommandException e) {
            warn(e.getMessage());
        }
        return present.stream().anyMatch(provides);
    }

    /** The offers whose packages and services a bundle needs. It fails with the cause alone. */
    private List<Offer> wiringOf(Arrival arrival) {
        Resource resource = arrival.resource();
        List<Requirement> needs = resource.getRequirements(null);
        if ((arrival.offer() == null && arrival.jar() == null)
                || needs.stream()
                        .noneMatch(need -> Requirements.isWired(need) || Requirements.isServiceReference(need))) {
            return List.of();
        }
        try {
            // Installing a file that needs nothing more must not depend on the network.
            List<Offer> none = Dependencies.of(resource, present, List.of(), resolver);
            if (needs.stream()
                    .filter(need -> Requirements.isServiceReference(need) && Requirements.isMandatory(need))
                    .allMatch(need -> Requirements.isMetByAny(need, present)
                            || Requirements.isMetByAny(need, List.of(resource)))) {
                return none;
            }
        } catch (CommandException e) {
            // The repositories may have what is missing.
        }
        return Dependencies.of(resource, present, released(arrival.repository()), resolver);
    }

    private List<Offer> released(String near) {
        return offers.unambiguous(near).stream()
                .filter(offer -> !Versions.isPreRelease(offer.version()))
                .toList();
    }

    private void admit(Arrival arrival) {
        if (arrivals.stream().noneMatch(other -> other.resource().equals(arrival.resource()))) {
            arrivals.add(arrival);
            present.add(arrival.resource());
        }
    }

    private void warn(@Nullable String message) {
        err.println("tappet: warning: " + message);
    }
}
