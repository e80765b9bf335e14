package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.apache.felix.utils.resource.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Resource;

/** What a bundle's manifest says, each part parsed when it is first asked for. */
public final class BundleManifest {
    private final Attributes headers;
    private @Nullable List<Capability> provided;
    private @Nullable Resource resource;

    private BundleManifest(Attributes headers) {
        this.headers = headers;
    }

    public static BundleManifest read(ZipFile jar) throws IOException {
        ZipEntry entry = jar.getEntry(JarFile.MANIFEST_NAME);
        if (entry == null) {
            throw new IOException("it has no manifest, so it is not a plugin");
        }
        BundleManifest manifest;
        try (InputStream in = jar.getInputStream(entry)) {
            manifest = new BundleManifest(new Manifest(in).getMainAttributes());
        }
        if (manifest.symbolicName().isEmpty()) {
            throw new IOException("its manifest has no Bundle-SymbolicName, so it is not a plugin");
        }
        PackFormat.requireReadable(manifest);
        return manifest;
    }

    /** A header's value, or empty. */
    public String header(String name) {
        String value = headers.getValue(name);
        return value == null ? "" : value.trim();
    }

    public String symbolicName() {
        return header(Constants.BUNDLE_SYMBOLICNAME).split(";", -1)[0].trim();
    }

    /** Its description, or failing that its title. */
    public String description() {
        String description = header(Constants.BUNDLE_DESCRIPTION);
        return description.isEmpty() ? header(Constants.BUNDLE_NAME) : description;
    }

    public Version version() {
        try {
            return Version.parseVersion(header(Constants.BUNDLE_VERSION));
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** A header's clauses, of which a missing header has none. */
    List<String> clauses(String name) {
        return header(name).isEmpty() ? List.of() : ResourceBuilder.parseDelimitedString(header(name), ",");
    }

    /** What a header's clauses name, such as packages, without their attributes. */
    List<String> names(String header) {
        List<String> names = new ArrayList<>();
        for (String clause : clauses(header)) {
            for (String part : ResourceBuilder.parseDelimitedString(clause, ";")) {
                if (!part.contains("=")) {
                    names.add(part);
                }
            }
        }
        return names;
    }

    public synchronized List<Capability> capabilities(String namespace) {
        // Start-up needs only Provide-Capability, which is a fraction of the work of the whole manifest.
        if (namespace.equals(PackageNamespace.PACKAGE_NAMESPACE)
                && header(Constants.EXPORT_PACKAGE).isEmpty()) {
            return List.of();
        }
        if (namespace.startsWith("osgi.wiring.") || namespace.equals(IdentityNamespace.IDENTITY_NAMESPACE)) {
            return resource().getCapabilities(namespace);
        }
        List<Capability> found = new ArrayList<>();
        for (Capability capability : provided()) {
            if (capability.getNamespace().equals(namespace)) {
                found.add(capability);
            }
        }
        return found;
    }

    /** The capabilities of its {@code Provide-Capability} header. */
    synchronized List<Capability> provided() {
        if (provided == null) {
            try {
                provided = ResourceBuilder.parseCapability(
                        new ResourceImpl(), headers.getValue(Constants.PROVIDE_CAPABILITY));
            } catch (BundleException | RuntimeException e) {
                throw damaged(e);
            }
        }
        return provided;
    }

    /** All its capabilities and requirements. */
    public synchronized Resource resource() {
        if (resource == null) {
            Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (Map.Entry<Object, Object> header : headers.entrySet()) {
                all.put(header.getKey().toString(), header.getValue().toString());
            }
            try {
                resource = ResourceBuilder.build(null, all);
            } catch (BundleException e) {
                throw damaged(e.getCause() instanceof Exception cause ? cause : e);
            }
        }
        return resource;
    }

    private static CommandException damaged(Exception cause) {
        return new CommandException("its manifest is damaged: " + cause.getMessage(), cause);
    }
}
