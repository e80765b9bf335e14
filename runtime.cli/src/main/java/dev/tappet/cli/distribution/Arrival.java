package dev.tappet.cli.distribution;

import dev.tappet.core.plugins.BundleManifest;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PluginJar;
import dev.tappet.core.plugins.Versions;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;
import org.osgi.resource.Resource;

/** One version of one plugin in a {@link Plan}: an offer, a jar at hand, or with neither, one that is installed already. */
public record Arrival(
        String name,
        Version version,
        Resource resource,
        @Nullable Offer offer,
        Installer.@Nullable Candidate jar) {
    static Arrival of(Offer offer) {
        return new Arrival(offer.name(), offer.version(), offer.resource(), offer, null);
    }

    static Arrival of(Installer.Candidate jar) {
        BundleManifest manifest = jar.check().manifest();
        return Installer.refusing(
                jar.origin(),
                () -> new Arrival(
                        Names.shortName(manifest.symbolicName()), manifest.version(), manifest.resource(), null, jar));
    }

    static Arrival of(PluginJar installed) {
        return new Arrival(
                installed.name(), installed.version(), installed.manifest().resource(), null, null);
    }

    public String key() {
        return Names.key(name);
    }

    /** The repository that it comes from, or empty. */
    public String repository() {
        return offer == null ? "" : offer.repository();
    }

    /** What a refusal calls it. */
    String label() {
        return jar == null ? toString() : jar.origin();
    }

    @Override
    public String toString() {
        return name + " " + Versions.text(version);
    }
}
