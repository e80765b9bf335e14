package dev.tappet.cli.distribution;

import dev.tappet.core.home.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.osgi.framework.Constants;

/** Puts a plugin's libraries into a copy of its jar, as the Java template's build does. The same jars give the same bytes. */
final class Embedding {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String FOLDER = "carried/";

    private Embedding() {}

    static Path of(Path plugin, List<Path> libraries, Path copy) {
        try (JarFile jar = new JarFile(plugin.toFile(), false);
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(copy))) {
            Manifest manifest = new Manifest();
            manifest.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
            rewrite(manifest.getMainAttributes(), libraries);
            open(zip, JarFile.MANIFEST_NAME);
            manifest.write(zip);
            for (ZipEntry entry : jar.stream().toList()) {
                // A signature would not cover the libraries.
                if (!entry.isDirectory() && !entry.getName().matches("(?i)META-INF/[^/]+\\.(MF|SF|RSA|DSA|EC)")) {
                    open(zip, entry.getName());
                    jar.getInputStream(entry).transferTo(zip);
                }
            }
            for (Path library : libraries) {
                open(zip, FOLDER + library.getFileName());
                Files.copy(library, zip);
            }
            return copy;
        } catch (IOException e) {
            throw Problems.cannot("add its libraries to " + plugin.getFileName(), e);
        }
    }

    private static void rewrite(Attributes headers, List<Path> libraries) throws IOException {
        Set<String> packages = new HashSet<>();
        List<String> classPath = clauses(headers, Constants.BUNDLE_CLASSPATH, ".");
        for (Path library : libraries) {
            classPath.add(FOLDER + library.getFileName());
            try (JarFile jar = new JarFile(library.toFile(), false)) {
                jar.stream()
                        .forEach(entry -> packages.add(
                                entry.getName().replaceFirst("/[^/]*$", "").replace('/', '.')));
            }
        }
        List<String> imports = clauses(headers, Constants.IMPORT_PACKAGE, "dev.tappet.api");
        imports.removeIf(clause -> packages.contains(clause.split(";", -1)[0].strip()));
        headers.putValue(Constants.IMPORT_PACKAGE, String.join(",", imports));
        headers.putValue(Constants.BUNDLE_CLASSPATH, String.join(",", classPath));
        // Nothing says which of the JDK's packages the libraries use.
        headers.putValue(Constants.DYNAMICIMPORT_PACKAGE, "*");
    }

    private static List<String> clauses(Attributes headers, String name, String otherwise) {
        String value = headers.getValue(name);
        return new ArrayList<>(ResourceBuilder.parseDelimitedString(value == null ? otherwise : value, ","));
    }

    private static void open(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
    }
}
