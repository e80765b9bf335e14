package dev.tappet.core.plugins;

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
import org.osgi.framework.Version;
import org.osgi.resource.Capability;

/** One version of one plugin on disk. There is one instance for each file, and reading it loads no class. */
public final class PluginJar {
    private final Path file;
    private final String symbolicName;
    private final Version version;
    private final String sha256;
    private final String key;
    private final PluginId id;
    private final Object startLock = new Object();

    private @Nullable ZipFile zip;
    private @Nullable BundleManifest manifest;
    private @Nullable List<Library> libraries;
    private volatile @Nullable String failure;

    /**
     * A stored jar, which is not opened yet.
     *
     * @param build counts the different jars of this name and version that the container has seen
     */
    PluginJar(Path file, String symbolicName, Version version, String sha256, int build) {
        this.file = file;
        this.symbolicName = symbolicName;
        this.version = version;
        this.sha256 = sha256;
        this.key = Names.key(symbolicName);
        this.id = new PluginId(Names.shortName(symbolicName), version + (build > 1 ? "+" + build : ""));
    }

    /** A jar of the installation. */
    static PluginJar bundled(Path file) throws IOException {
        ZipFile zip = new ZipFile(file.toFile());
        try {
            BundleManifest manifest = BundleManifest.read(zip);
            PluginJar jar = new PluginJar(file, manifest.symbolicName(), manifest.version(), "", 1);
            jar.zip = zip;
            jar.manifest = manifest;
            return jar;
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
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
            for (Capability capability : manifest().capabilities(LibraryIndex.NAMESPACE)) {
                found.add(new Library(this, capability));
            }
            libraries = List.copyOf(found);
        }
        return libraries;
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
        return name() + " " + version;
    }
}
