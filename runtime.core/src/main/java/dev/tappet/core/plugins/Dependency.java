package dev.tappet.core.plugins;

import dev.tappet.api.runtime.LibraryIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/**
 * What AutoIt source needs in order to load: a plugin within a range, or an include whose plugin was not known when the
 * source was packed. In a manifest it is a requirement that the framework does not wire, so versions stay side by side.
 *
 * @param plugin a plugin's name, or empty
 * @param include an include's name, or empty
 */
public record Dependency(String plugin, VersionRange range, String include) {
    /** The {@code effective} directive of its requirement. */
    static final String ON_LOAD = "on-load";

    public static Dependency onPlugin(String name, VersionRange range) {
        return new Dependency(Names.shortName(name), range, "");
    }

    public static Dependency onInclude(String name) {
        return new Dependency("", Versions.range(""), name);
    }

    public static List<Dependency> of(Resource resource) {
        List<Dependency> found = new ArrayList<>();
        for (Requirement requirement : resource.getRequirements(null)) {
            if (isOne(requirement)) {
                Map<String, Object> said = requirement.getAttributes();
                found.add(new Dependency(
                        said.getOrDefault("plugin", "").toString(),
                        Versions.range(said.getOrDefault("range", "").toString()),
                        said.getOrDefault("include", "").toString()));
            }
        }
        return found;
    }

    static boolean isOne(Requirement requirement) {
        return ON_LOAD.equals(requirement.getDirectives().get(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE));
    }

    /** Its clause of {@code Require-Capability}. The filter is for other OSGi tools, and the attributes for Tappet. */
    public String clause() {
        if (plugin.isEmpty()) {
            return "%s;filter:=\"(includes~=%s)\";effective:=%s;resolution:=optional;include=\"%2$s\""
                    .formatted(LibraryIndex.NAMESPACE, include, ON_LOAD);
        }
        String names = "(|(%1$s~=%2$s)(%1$s~=dev.tappet.%2$s)(%1$s~=dev.tappet.plugin.%2$s))"
                .formatted(IdentityNamespace.IDENTITY_NAMESPACE, plugin);
        return "%s;filter:=\"(&%s%s)\";effective:=%s;plugin=\"%s\";range=\"%s\""
                .formatted(
                        IdentityNamespace.IDENTITY_NAMESPACE,
                        names,
                        range.toFilterString("version"),
                        ON_LOAD,
                        plugin,
                        Versions.text(range));
    }

    public boolean isMetBy(Resource resource) {
        if (plugin.isEmpty()) {
            return resource.getCapabilities(LibraryIndex.NAMESPACE).stream()
                    .flatMap(library -> Library.Kind.INCLUDE.namesIn(library).stream())
                    .anyMatch(include::equalsIgnoreCase);
        }
        for (Capability identity : resource.getCapabilities(IdentityNamespace.IDENTITY_NAMESPACE)) {
            String version = Requirements.text(identity, IdentityNamespace.CAPABILITY_VERSION_ATTRIBUTE);
            return Names.key(Requirements.text(identity, IdentityNamespace.IDENTITY_NAMESPACE))
                            .equals(Names.key(plugin))
                    && Versions.includes(range, Version.parseVersion(version));
        }
        return false;
    }

    /** Whether a version in a catalog meets it, even one that is stopped. */
    public boolean isMetIn(Catalog catalog) {
        return catalog.keys().stream()
                .filter(key -> plugin.isEmpty() || key.equals(Names.key(plugin)))
                .flatMap(key -> catalog.versions(key).stream())
                .anyMatch(jar -> jar.failure() == null && isMetBy(jar.manifest().resource()));
    }

    @Override
    public String toString() {
        return plugin.isEmpty()
                ? "the include " + include
                : "the plugin " + plugin
                        + (Versions.isAny(range)
                                ? ""
                                : " " + Versions.text(range) + (range.getRight() == null ? " or later" : ""));
    }
}
