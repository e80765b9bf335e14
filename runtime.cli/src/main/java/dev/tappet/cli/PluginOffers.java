package dev.tappet.cli;

import dev.tappet.api.command.CommandException;
import dev.tappet.cli.distribution.Offer;
import dev.tappet.cli.distribution.Offers;
import dev.tappet.core.home.Choices;
import dev.tappet.core.plugins.Catalog;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.Versions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** What the repositories have, beside what is installed. */
final class PluginOffers {
    private final Catalog catalog;
    private final Choices choices;
    private final Offers offers;

    PluginOffers(Plugins plugins, Offers offers) {
        this.catalog = plugins.catalog();
        this.choices = plugins.home().read().choices();
        this.offers = offers;
    }

    /** The newest version of each plugin in each repository that matches. */
    Table search(String text) {
        String sought = text.toLowerCase(Locale.ROOT);
        Map<String, Offer> newest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Offer offer : offers.all()) {
            if (Stream.concat(Stream.of(offer.name(), offer.description()), offer.provides().stream())
                    .anyMatch(each -> each.toLowerCase(Locale.ROOT).contains(sought))) {
                newest.merge(
                        offer.name() + " " + offer.repository(),
                        offer,
                        (higher, lower) ->
                                Versions.isPreRelease(higher.version()) && !Versions.isPreRelease(lower.version())
                                        ? lower
                                        : higher);
            }
        }
        if (newest.isEmpty()) {
            throw new CommandException("no plugin in the repositories matches \"" + text + '"' + offers.hint());
        }
        Table table = new Table("NAME", "VERSION", "REPOSITORY", "ABOUT");
        newest.values()
                .forEach(offer -> table.add(
                        offer.name(), Versions.text(offer.version()), offer.repository(), offer.description()));
        return table;
    }

    Table versions(String name) {
        if (offers.anywhere(name).isEmpty()) {
            throw offers.unknown(name);
        }
        Table table = new Table("VERSION", "REPOSITORY", "STATE");
        for (Offer offer : offers.anywhere(name)) {
            boolean installed =
                    catalog.versions(name).stream().anyMatch(jar -> jar.sha256().equalsIgnoreCase(offer.sha256()));
            table.add(
                    Versions.text(offer.version()),
                    offer.repository(),
                    installed ? "installed" : Versions.isPreRelease(offer.version()) ? "pre-release" : "");
        }
        return table;
    }

    Table outdated(Consumer<String> warnings) {
        Table table = new Table("NAME", "INSTALLED", "COMPATIBLE", "NEWEST", "REPOSITORY", "NOTE");
        offers.load();
        for (String key : catalog.keys()) {
            PluginJar current = current(key);
            try {
                List<Offer> newer = newerThan(current);
                if (!newer.isEmpty()) {
                    table.add(
                            current.name(),
                            Versions.text(current.version()),
                            newer.stream()
                                    .filter(offer -> Versions.areCompatible(current.version(), offer.version()))
                                    .map(offer -> Versions.text(offer.version()))
                                    .findFirst()
                                    .orElse(""),
                            Versions.text(newer.get(0).version()),
                            newer.get(0).repository(),
                            catalog.isHeld(current) ? "held" : wasRolledBack(newer.get(0)) ? "rolled back" : "");
                }
            } catch (CommandException e) {
                warnings.accept(e.getMessage());
            }
        }
        return table;
    }

    /** The version that is held, or else the highest. */
    PluginJar current(String name) {
        List<PluginJar> versions = catalog.requireVersions(name);
        return versions.stream().filter(catalog::isHeld).findFirst().orElse(versions.get(0));
    }

    /** The releases above a version in its plugin's own repository, highest first. */
    List<Offer> newerThan(PluginJar jar) {
        return Names.isRuntime(jar.key())
                ? List.of()
                : offers.of(jar.key(), "").stream()
                        .filter(offer -> Versions.compare(offer.version(), jar.version()) > 0)
                        .filter(offer -> !Versions.isPreRelease(offer.version()))
                        .toList();
    }

    boolean wasRolledBack(Offer offer) {
        String refused = choices.rolledBack().get(Names.key(offer.name()));
        return refused != null && Versions.compare(offer.version(), Version.parseVersion(refused)) <= 0;
    }
}
