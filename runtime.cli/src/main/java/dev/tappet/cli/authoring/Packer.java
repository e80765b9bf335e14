package dev.tappet.cli.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.core.command.UsageException;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.Dependency;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.PackFormat;
import dev.tappet.core.plugins.Plugins;
import dev.tappet.core.plugins.RunView;
import dev.tappet.core.plugins.Versions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** Turns a library's folder into a bundle. The same files and dependencies always give the same bytes. */
public final class Packer {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String SOURCE_FOLDER = "(?i)(?:src|source|includes?|lib|udfs?)/";

    private final Plugins plugins;
    private final Path folder;
    private final PackManifest manifest;
    private final Version version;

    /**
     * What became of a folder's files, by their paths within it.
     *
     * @param leftOut each with the reason
     */
    public record Packed(
            LibraryIndex index,
            Set<String> sources,
            List<String> data,
            Map<String, String> leftOut,
            Collection<Dependency> dependencies) {}

    public Packer(Plugins plugins, Path folder, PackManifest manifest) {
        for (String key : List.of("name", "version")) {
            if (manifest.get(key).isEmpty()) {
                throw new UsageException(
                        "give the plugin's " + key + " with --" + key + ", or in " + folder.resolve(PackManifest.NAME));
            }
        }
        Names.requireValid(manifest.get("name"));
        try {
            new Installer(plugins).requireFreeName(manifest.get("name"));
        } catch (CommandException e) {
            throw new CommandException("cannot pack " + folder + ": " + e.getMessage() + "; choose another name", e);
        }
        this.plugins = plugins;
        this.folder = folder;
        this.manifest = manifest;
        this.version = Versions.version(manifest.get("version"));
    }

    /** The name that its jar has by default. */
    public String fileName() {
        return manifest.get("name") + "-" + manifest.get("version") + ".jar";
    }

    public Packed pack(Path jar, Consumer<String> warnings) {
        PackContents contents = PackContents.of(folder, manifest);
        Collection<Dependency> dependencies = PackDependencies.of(contents, manifest, plugins, warnings);
        LibraryIndex index;
        try (RunView view = plugins.open()) {
            index = index(contents, view.engine());
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                add(zip, JarFile.MANIFEST_NAME, manifest(index, dependencies));
                add(zip, LibraryIndex.path(PackFormat.LIBRARY), index.format().getBytes(UTF_8));
                for (Map.Entry<String, byte[]> file : contents.taken().entrySet()) {
                    add(zip, PackFormat.FOLDER + file.getKey(), file.getValue());
                }
            }
            Files.createDirectories(Objects.requireNonNullElse(jar.getParent(), jar));
            AtomicFile.write(jar, stream -> stream.write(bytes.toByteArray()));
        } catch (IOException e) {
            throw Problems.cannot("write " + jar, e);
        }
        List<String> data = contents.taken().keySet().stream()
                .filter(name -> !contents.sources().containsKey(name))
                .toList();
        return new Packed(index, contents.sources().keySet(), data, contents.leftOut(), dependencies);
    }

    /** If all source is in a folder such as {@code src}, scripts can leave that out of an include's name. */
    private static LibraryIndex index(PackContents contents, ScriptEngine engine) {
        Set<String> paths = contents.sources().keySet();
        String first = paths.iterator().next().replaceFirst("(?<=/).*", "");
        int prefix = first.matches(SOURCE_FOLDER) && paths.stream().allMatch(path -> path.startsWith(first))
                ? first.length()
                : 0;
        Map<String, FunctionInfo> functions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<IncludeInfo> includes = new ArrayList<>();
        for (String path : paths) {
            String name = path.substring(prefix);
            includes.add(new IncludeInfo(name, List.of(), PackFormat.FOLDER + path, ""));
            if (prefix > 0) {
                includes.add(new IncludeInfo(path, List.of(), PackFormat.FOLDER + path, ""));
            }
            for (FunctionInfo function : engine.describe(
                    name, Objects.requireNonNull(contents.taken().get(path)))) {
                // Variants of a library have the same functions. Help shows the one that is documented.
                functions.merge(
                        function.name(),
                        function,
                        (earlier, later) ->
                                earlier.doc().isEmpty() && !later.doc().isEmpty() ? later : earlier);
            }
        }
        return new LibraryIndex(List.copyOf(functions.values()), includes, List.of());
    }

    private byte[] manifest(LibraryIndex index, Collection<Dependency> dependencies) throws IOException {
        Manifest bundle = new Manifest();
        Attributes headers = bundle.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        put(headers, Constants.BUNDLE_MANIFESTVERSION, "2");
        put(headers, Constants.BUNDLE_SYMBOLICNAME, manifest.get("name"));
        put(headers, Constants.BUNDLE_VERSION, version.toString());
        put(headers, Constants.BUNDLE_DESCRIPTION, manifest.get("description"));
        put(headers, Constants.BUNDLE_LICENSE, manifest.get("license"));
        put(headers, Constants.BUNDLE_DOCURL, manifest.get("homepage"));
        put(headers, PackFormat.HEADER, PackFormat.VERSION);
        put(
                headers,
                Constants.PROVIDE_CAPABILITY,
                LibraryIndex.NAMESPACE + ";" + LibraryIndex.NAMESPACE + "=" + PackFormat.LIBRARY + ";"
                        + String.join(";", index.capabilityAttributes()));
        put(
                headers,
                Constants.REQUIRE_CAPABILITY,
                dependencies.stream().map(Dependency::clause).collect(Collectors.joining(",")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bundle.write(bytes);
        return bytes.toByteArray();
    }

    private static void put(Attributes headers, String name, String value) {
        if (!value.isBlank()) {
            headers.putValue(name, value.replaceAll("\\p{Cc}+", " "));
        }
    }

    private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
