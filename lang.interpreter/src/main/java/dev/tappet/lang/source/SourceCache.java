package dev.tappet.lang.source;

import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The files of a script that is checked again and again. What an editor has open stands in for what is stored. */
public final class SourceCache {
    /** {@code stamp} is the editor's text, or else the time and size of the stored file. */
    private record Entry(Object stamp, SourceFile source) {}

    private final Map<SourceFile, ParsedFile> parsed = new HashMap<>();
    private final Set<SourceFile> openSources = new HashSet<>();
    private Map<Path, Entry> entries = new HashMap<>();
    private Map<Path, Entry> earlier = Map.of();
    private Map<Path, String> open = Map.of();

    /** Starts a check, and forgets the files that the last one did not read. */
    public void begin(Map<Path, String> openTexts) {
        open = openTexts;
        openSources.clear();
        earlier = entries;
        entries = new HashMap<>();
        parsed.keySet().retainAll(earlier.values().stream().map(Entry::source).collect(Collectors.toSet()));
    }

    public boolean isOpen(SourceFile source) {
        return openSources.contains(source);
    }

    SourceFile read(Path file, String identity, String name, Position blamed) {
        String text = open.get(Path.of(identity));
        Object stamp = text == null ? stampOf(file) : text;
        Entry entry = entries.getOrDefault(file, earlier.get(file));
        if (entry == null || !entry.stamp().equals(stamp)) {
            entry = new Entry(
                    stamp,
                    text == null ? SourceFiles.read(file, name, blamed) : new SourceFile(name, file.toString(), text));
        }
        entries.put(file, entry);
        if (text != null) {
            openSources.add(entry.source());
        }
        return entry.source();
    }

    ParsedFile parse(SourceFile source) {
        return parsed.computeIfAbsent(source, Parser::parse);
    }

    private static Object stampOf(Path file) {
        try {
            BasicFileAttributes stored = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(stored.lastModifiedTime(), stored.size());
        } catch (IOException e) {
            // It equals no earlier stamp, and reading the file will say what is wrong.
            return e;
        }
    }
}
