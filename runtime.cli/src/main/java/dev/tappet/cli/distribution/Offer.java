package dev.tappet.cli.distribution;

import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.core.plugins.Library;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.core.plugins.Versions;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Resource;

/**
 * A bundle that a repository lists.
 *
 * @param index the address of that repository's index, or empty for the built-in one
 */
public record Offer(
        String repository,
        String index,
        Resource resource,
        String symbolicName,
        Version version,
        URI address,
        String sha256) {
    static final String CONTENT = "osgi.content";

    public String name() {
        return Names.shortName(symbolicName);
    }

    public String description() {
        return Requirements.text(
                resource.getCapabilities(IdentityNamespace.IDENTITY_NAMESPACE).get(0),
                IdentityNamespace.CAPABILITY_DESCRIPTION_ATTRIBUTE);
    }

    /** The names of its functions, macros and includes. */
    public List<String> provides() {
        return resource.getCapabilities(LibraryIndex.NAMESPACE).stream()
                .flatMap(library -> Stream.of(Library.Kind.FUNCTION, Library.Kind.INCLUDE)
                        .flatMap(kind -> kind.namesIn(library).stream()))
                .toList();
    }

    @Override
    public String toString() {
        return name() + " " + Versions.text(version);
    }
}
