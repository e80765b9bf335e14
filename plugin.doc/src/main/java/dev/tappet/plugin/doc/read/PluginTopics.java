package dev.tappet.plugin.doc.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Section;
import dev.tappet.plugin.doc.model.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads what plugins declare: the index that their annotations gave, and the headers in their AutoIt source. */
public final class PluginTopics {
    private static final int LARGEST_ENTRY = 16 << 20;

    private PluginTopics() {}

    /** The topics of each installed plugin that has any, by its name. No class of theirs is loaded. */
    public static Map<String, List<Topic>> installed(PluginView plugins, Consumer<String> warnings) {
        Map<PluginId, List<FunctionInfo>> functions = new HashMap<>();
        Map<PluginId, List<IncludeInfo>> includes = new HashMap<>();
        plugins.functions().forEach(found -> listOf(functions, found.plugin()).add(found.info()));
        for (String name : plugins.includeNames()) {
            plugins.include(name)
                    .forEach(found -> listOf(includes, found.plugin()).add(found.info()));
        }
        Map<String, List<Topic>> topics = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(functions.keySet().stream(), includes.keySet().stream())
                .distinct()
                .toList()
                .forEach(plugin -> {
                    LibraryIndex index =
                            new LibraryIndex(listOf(functions, plugin), listOf(includes, plugin), List.of());
                    topics.put(
                            plugin.name(), topics(plugin.name(), index, path -> plugins.read(plugin, path), warnings));
                });
        return topics;
    }

    /** The topics of a plugin that need not be installed. */
    public static List<Topic> ofJar(Path jar, Consumer<String> warnings) throws IOException {
        String plugin = String.valueOf(jar.getFileName()).replaceFirst("(?i)(-\\d.*)?\\.jar$", "");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<Topic> topics = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("META-INF/tappet/[^/]+\\.tsv")) {
                    LibraryIndex index = LibraryIndex.parse(new String(bytes(zip, entry.getName()), UTF_8));
                    topics.addAll(topics(plugin, index, path -> bytes(zip, path), warnings));
                }
            }
            return topics;
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static List<Topic> topics(
            String plugin, LibraryIndex index, Function<String, byte @Nullable []> files, Consumer<String> warnings) {
        List<Topic> topics = new ArrayList<>();
        for (FunctionInfo function : index.functions()) {
            if (!function.isScript() && !function.name().startsWith("__")) {
                topics.add(topic(plugin, function));
            }
        }
        for (IncludeInfo include : index.includes()) {
            byte[] source = include.source().isEmpty() ? null : files.apply(include.source());
            if (source != null) {
                Document document =
                        new Document(plugin + "/" + include.source(), null, Document.lines(source), warnings);
                topics.addAll(ScriptHeaders.read(document, include.name()));
            }
        }
        return topics;
    }

    private static Topic topic(String plugin, FunctionInfo function) {
        String include = function.include();
        List<Section> sections = new ArrayList<>();
        String usage = (include.isEmpty() ? "" : "#include <" + include + ">\n") + function.signature();
        sections.add(new Section("Syntax", new Block.Code(usage)));
        sections.add(new Section("Plugin", new Block.Paragraph(plugin)));
        String library = function.isMacro() ? "Macros" : function.isObjectClass() ? "Object classes" : include;
        return new Topic(function.name(), library.isEmpty() ? plugin : library, function.doc(), sections, false);
    }

    private static byte[] bytes(ZipFile zip, String path) {
        ZipEntry entry = zip.getEntry(path);
        try (InputStream in = entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(LARGEST_ENTRY + 1);
            if (bytes.length > LARGEST_ENTRY) {
                throw new IllegalArgumentException("its file " + path + " is larger than 16 MB");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> List<T> listOf(Map<PluginId, List<T>> lists, PluginId plugin) {
        return lists.computeIfAbsent(plugin, absent -> new ArrayList<>());
    }
}
