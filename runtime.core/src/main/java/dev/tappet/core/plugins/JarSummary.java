package dev.tappet.core.plugins;

import dev.tappet.api.runtime.LibraryIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Capability;

/**
 * A jar's name and version, and a hash of each thing that it offers. It tells for certain what a jar lacks, so a start
 * opens only the jars that it uses, however many names the others have.
 */
final class JarSummary {
    private final String symbolicName;
    private final String version;
    /** Sorted. Each has a hash in its high half, and in its low half the number of the library that has the name. */
    private final long[] entries;

    JarSummary(String symbolicName, String version, long[] entries) {
        this.symbolicName = symbolicName;
        this.version = version;
        this.entries = entries;
    }

    static JarSummary of(BundleManifest manifest) {
        List<Long> found = new ArrayList<>();
        int library = 0;
        for (Capability capability : manifest.provided()) {
            String namespace = capability.getNamespace();
            add(found, namespace, Requirements.strings(capability, Requirements.nameAttribute(namespace)), 0);
            found.add(entry(hash(namespace, ""), 0));
            if (namespace.equals(LibraryIndex.NAMESPACE)) {
                for (Library.Kind kind : Library.Kind.values()) {
                    add(found, kind.name(), kind.namesIn(capability), library);
                }
                library++;
            }
        }
        List<String> packages = manifest.names(Constants.EXPORT_PACKAGE);
        add(found, PackageNamespace.PACKAGE_NAMESPACE, packages, 0);
        add(found, PackageNamespace.PACKAGE_NAMESPACE, packages.isEmpty() ? List.of() : List.of(""), 0);
        long[] entries = new long[found.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = found.get(i);
        }
        Arrays.sort(entries);
        return new JarSummary(manifest.symbolicName(), manifest.version().toString(), entries);
    }

    /** {@code group} is a namespace, or the name of a {@link Library.Kind}. Case does not matter in {@code name}. */
    static int hash(String group, String name) {
        return group.hashCode() * 31 + Library.key(name).hashCode();
    }

    String symbolicName() {
        return symbolicName;
    }

    String version() {
        return version;
    }

    long[] entries() {
        return entries;
    }

    /** The numbers of the libraries that may have a name with this hash. It is empty if the jar has no such name. */
    List<Integer> find(int hash) {
        int at = -1 - Arrays.binarySearch(entries, entry(hash, 0) - 1);
        if (at == entries.length || entries[at] >> Integer.SIZE != hash) {
            return List.of();
        }
        List<Integer> libraries = new ArrayList<>();
        for (; at < entries.length && entries[at] >> Integer.SIZE == hash; at++) {
            libraries.add((int) entries[at] - 1);
        }
        return libraries;
    }

    private static void add(List<Long> entries, String group, List<String> names, int library) {
        for (String name : names) {
            entries.add(entry(hash(group, name), library));
        }
    }

    /** The low half is never 0, so a search for that lands just before a hash's first entry. */
    private static long entry(int hash, int library) {
        return ((long) hash << Integer.SIZE) + library + 1;
    }
}
