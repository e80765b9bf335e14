package dev.tappet.plugin.editor;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.text.TextEncoding;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The editor's files: those that it has open, those stored in its folders, and which of them include which. */
final class Workspace {
    /** How many files and folders are looked at. Someone may open a whole drive. */
    static final int MOST_ENTRIES = 100_000;

    private static final int LARGEST_FILE = 64 << 20;

    private record Stored(FileTime time, long size, Document document) {}

    private final RunSettings settings;
    /** Each folder as the editor spells it, by its real path. */
    private final Map<Path, Path> folders = new LinkedHashMap<>();

    private final Map<Path, Document> open = new LinkedHashMap<>();
    private final Map<Path, Stored> stored = new HashMap<>();
    private final Map<Path, Path> realPaths = new HashMap<>();
    private @Nullable IncludeGraph graph;
    private boolean tooLarge;

    Workspace(RunSettings settings) {
        this.settings = settings;
    }

    void addFolder(String uri) {
        folders.put(fileOf(uri), spelledFileOf(uri));
    }

    void removeFolder(String uri) {
        folders.remove(fileOf(uri));
    }

    Document open(String uri, String text, @Nullable Integer version) {
        Document document = new Document(fileOf(uri), uri, text, Objects.requireNonNullElse(version, 0));
        open.put(document.file(), document);
        return document;
    }

    void close(String uri) {
        open.remove(fileOf(uri));
    }

    Collection<Document> openDocuments() {
        return open.values();
    }

    Document named(String uri) {
        Document document = find(fileOf(uri));
        if (document == null) {
            throw new CommandException(uri + " is not open, and cannot be read");
        }
        return document;
    }

    /** A file as the editor has it, or else as it is stored now. It is {@code null} if it cannot be read. */
    @Nullable
    Document find(Path path) {
        Path file = real(path);
        if (open.containsKey(file)) {
            return open.get(file);
        }
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            Stored known = stored.get(file);
            if (!now.isRegularFile() || now.size() > LARGEST_FILE) {
                return null;
            } else if (known == null
                    || known.size() != now.size()
                    || !known.time().equals(now.lastModifiedTime())) {
                Document document = new Document(file, uriOf(file), TextEncoding.read(Files.readAllBytes(file)), null);
                known = new Stored(now.lastModifiedTime(), now.size(), document);
                stored.put(file, known);
            }
            return known.document();
        } catch (IOException e) {
            stored.remove(file);
            return null;
        }
    }

    List<Document> find(Collection<Path> files) {
        return files.stream()
                .flatMap(file -> Stream.ofNullable(find(file)))
                .distinct()
                .toList();
    }

    /** Has the folders searched again when that is next needed. */
    void forgetLayout() {
        graph = null;
        realPaths.clear();
    }

    IncludeGraph graph() {
        if (graph == null) {
            Set<Path> scripts = new LinkedHashSet<>(open.keySet());
            tooLarge = false;
            folders.keySet().forEach(folder -> search(folder, Integer.MAX_VALUE, scripts));
            // A file that was opened by itself is most often included from beside it.
            open.keySet().stream()
                    .filter(file -> folders.keySet().stream().noneMatch(file::startsWith) && Files.exists(file))
                    .map(file -> file.resolveSibling(""))
                    .distinct()
                    .forEach(folder -> search(folder, 1, scripts));
            graph = new IncludeGraph(scripts, this::includedBy);
        }
        return graph;
    }

    /** Whether the last search of the folders was cut short. */
    boolean isTooLarge() {
        return tooLarge;
    }

    Path real(Path path) {
        return realPaths.computeIfAbsent(path, spelled -> {
            try {
                return spelled.toRealPath();
            } catch (IOException e) {
                return spelled.normalize();
            }
        });
    }

    /** A quick guess, by which to find a file's main script. The check of that script then has the last word. */
    private List<Path> includedBy(Path file) {
        Document document = find(file);
        List<Path> included = new ArrayList<>();
        for (String name : document == null ? List.<String>of() : document.includes()) {
            Stream.concat(Stream.of(file.resolveSibling("")), settings.includePath().stream())
                    .flatMap(folder -> Stream.ofNullable(ScriptPaths.resolve(folder, name)))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .ifPresent(found -> included.add(real(found)));
        }
        return included;
    }

    private void search(Path start, int depth, Set<Path> scripts) {
        try {
            Files.walkFileTree(start, Set.of(), depth, new SimpleFileVisitor<>() {
                private int entries;

                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = String.valueOf(folder.getFileName());
                    return !folder.equals(start) && name.startsWith(".") ? FileVisitResult.SKIP_SUBTREE : count();
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".au3")) {
                        scripts.add(real(file));
                    }
                    return count();
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return count();
                }

                private FileVisitResult count() {
                    tooLarge |= ++entries > MOST_ENTRIES;
                    return entries > MOST_ENTRIES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            // A folder went away while it was read. What was found stands.
        }
    }

    private Path fileOf(String uri) {
        return real(spelledFileOf(uri));
    }

    /** A document that has no file yet counts as lying in the first folder. */
    private Path spelledFileOf(String uri) {
        try {
            URI parsed = URI.create(uri.replace(" ", "%20"));
            if ("file".equalsIgnoreCase(parsed.getScheme())) {
                return parsed.getAuthority() == null ? new File(parsed).toPath() : Path.of(parsed);
            }
        } catch (IllegalArgumentException e) {
            // It names no file of this machine.
        }
        Path folder = folders.keySet().stream().findFirst().orElse(settings.workingDirectory());
        return folder.resolve("unsaved-" + Integer.toHexString(uri.hashCode()) + ".au3");
    }

    /** The editor would take a file for another if the path to it did not lead through the same links. */
    private String uriOf(Path file) {
        return folders.entrySet().stream()
                .filter(folder -> file.startsWith(folder.getKey()))
                .map(folder -> folder.getValue().resolve(folder.getKey().relativize(file)))
                .findFirst()
                .orElse(file)
                .toUri()
                .toString();
    }
}
