package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.core.home.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;

/** One version of one plugin on disk. There is one instance for each file, and reading it loads no class. */
public final class PluginJar {
    private final Path file;
    private final String symbolicName;
    private final Version version;
    private final String sha256;
    private final String key;
    private final PluginId id;
    private final SummaryCache summaries;
    private final Object startLock = new Object();

    private @Nullable ZipFile zip;
    private @Nullable BundleManifest manifest;
    private @Nullable List<Library> libraries;
    private volatile @Nullable JarSummary summary;
    private volatile @Nullable String failure;

    /**
     * A stored jar, which is not opened yet.
     *
     * @param build counts the different jars of this name and version that the container has seen
     */
    PluginJar(Path file, String symbolicName, Version version, String sha256, int build, SummaryCache summaries) {
        this.file = file;
        this.symbolicName = symbolicName;
        this.version = version;
        this.sha256 = sha256;
        this.summaries = summaries;
        this.key = Names.key(symbolicName);
        this.id = new PluginId(Names.shortName(symbolicName), Versions.text(version) + (build > 1 ? "+" + build : ""));
    }

    /** A jar of the installation. It is opened only if it has no summary yet. */
    static PluginJar bundled(Path file, SummaryCache summaries) throws IOException {
        String fingerprint = SummaryCache.fingerprint(file);
        JarSummary summary = summaries.get(fingerprint);
        BundleManifest manifest = null;
        if (summary == null) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                manifest = BundleManifest.read(zip);
            }
            summary = JarSummary.of(manifest);
            summaries.put(fingerprint, summary);
        }
        PluginJar jar =
                new PluginJar(file, summary.symbolicName(), Version.parseVersion(summary.version()), "", 1, summaries);
        jar.summary = summary;
        jar.manifest = manifest;
        return jar;
    }

    public Path file() {
        return file;
    }

    public String symbolicName() {
        return symbolicName;
    }

    public String name() {
        return id.name();
    }

    /** See {@link Names#key}. */
    public String key() {
        return key;
    }

    public Version version() {
        return version;
    }

    public PluginId id() {
        return id;
    }

    /** Empty if it is bundled. */
    public String sha256() {
        return sha256;
    }

    /** Whether it came with the installation. */
    public boolean isBundled() {
        return sha256.isEmpty();
    }

    /** Why this container cannot use it, or {@code null}. */
    public @Nullable String failure() {
        return failure;
    }

    /** Held while its bundle starts. */
    Object startLock() {
        return startLock;
    }

    void fail(@Nullable String cause) {
        failure = cause;
    }

    public synchronized BundleManifest manifest() {
        if (manifest == null) {
            try {
                manifest = BundleManifest.read(zip());
            } catch (IOException e) {
                throw Problems.cannot("read " + file, e);
            }
        }
        return manifest;
    }

    public synchronized List<Library> libraries() {
        if (libraries == null) {
            List<Library> found = new ArrayList<>();
            for (Capability capability : capabilities(LibraryIndex.NAMESPACE)) {
                found.add(new Library(this, capability));
            }
            libraries = List.copyOf(found);
        }
        return libraries;
    }

    /** What its AutoIt source needs in order to load. */
    public List<Dependency> dependencies() {
        return manifest().header(Constants.REQUIRE_CAPABILITY).contains(Dependency.ON_LOAD)
                ? Dependency.of(manifest().resource())
                : List.of();
    }

    /** Its library that has a name, or {@code null}. */
    @Nullable
    Library library(Library.Kind kind, String name) {
        for (int number : summary().find(JarSummary.hash(kind.name(), name))) {
            if (libraries().get(number).has(kind, name)) {
                return libraries().get(number);
            }
        }
        return null;
    }

    /** Its library that has source for an include, or {@code null}. */
    @Nullable
    Library sourceOf(String include) {
        for (int number : summary().find(JarSummary.hash(Library.Kind.INCLUDE.name(), include))) {
            Library library = libraries().get(number);
            if (library.has(Library.Kind.INCLUDE, include)
                    && !library.include(include).source().isEmpty()) {
                return library;
            }
        }
        return null;
    }

    /** The includes that it has source for. */
    public List<String> sourceIncludes() {
        return libraries().stream()
                .flatMap(library -> library.names(Library.Kind.INCLUDE).stream())
                .filter(include -> sourceOf(include) != null)
                .distinct()
                .toList();
    }

    /** The name of the file within it that a script means by {@code path}, where case does not matter, or {@code null}. */
    synchronized @Nullable String find(String path) {
        try {
            return has(path)
                    ? path
                    : zip().stream()
                            .map(ZipEntry::getName)
                            .filter(path::equalsIgnoreCase)
                            .findFirst()
                            .orElse(null);
        } catch (IOException | CommandException e) {
            return null;
        }
    }

    /** Its capabilities in a namespace. A jar that has none is not opened. */
    public List<Capability> capabilities(String namespace) {
        return mayOffer(namespace, "") ? manifest().capabilities(namespace) : List.of();
    }

    /** Whether it has a capability of this name, such as a command or a service. */
    public boolean offers(String namespace, String name) {
        if (mayOffer(namespace, name)) {
            for (Capability capability : manifest().capabilities(namespace)) {
                if (Requirements.strings(capability, Requirements.nameAttribute(namespace))
                        .contains(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether one of its capabilities meets a requirement. */
    public boolean meets(Requirement requirement) {
        String namespace = requirement.getNamespace();
        return mayOffer(namespace, Requirements.wantedName(requirement))
                && Requirements.isMetBy(requirement, manifest().capabilities(namespace));
    }

    JarSummary summary() {
        JarSummary known = summary;
        if (known == null) {
            String fingerprint = SummaryCache.fingerprint(file);
            known = summaries.get(fingerprint);
            if (known == null) {
                known = JarSummary.of(manifest());
                summaries.put(fingerprint, known);
            }
            summary = known;
        }
        return known;
    }

    /** Every bundle has an identity and can be required or be a host, so the summary leaves those out. */
    private boolean mayOffer(String namespace, String name) {
        return switch (namespace) {
            case IdentityNamespace.IDENTITY_NAMESPACE, BundleNamespace.BUNDLE_NAMESPACE, HostNamespace.HOST_NAMESPACE ->
                true;
            default -> !summary().find(JarSummary.hash(namespace, name)).isEmpty();
        };
    }

    synchronized boolean has(String path) {
        try {
            return zip().getEntry(path) != null;
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
    }

    /** A file within it, or {@code null} if there is none or the jar is gone. */
    synchronized byte @Nullable [] read(String path) {
        try {
            ZipEntry entry = zip().getEntry(path);
            if (entry == null || entry.isDirectory()) {
                return null;
            }
            try (InputStream in = zip().getInputStream(entry)) {
                return in.readAllBytes();
            }
        } catch (IOException e) {
            return null;
        }
    }

    /** Frees the file and all that was read from it. Any later use opens it again. */
    synchronized void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw Problems.cannot("close " + file, e);
        } finally {
            zip = null;
            manifest = null;
            libraries = null;
        }
    }

    private ZipFile zip() throws IOException {
        if (zip == null) {
            zip = new ZipFile(file.toFile());
        }
        return zip;
    }

    @Override
    public String toString() {
        return name() + " " + Versions.text(version);
    }
}
