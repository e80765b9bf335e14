package dev.tappet.plugin.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Which files include which. A file often uses names that only the script that includes it brings in. */
final class IncludeGraph {
    private final Map<Path, List<Path>> includes = new LinkedHashMap<>();
    private final Map<Path, List<Path>> includers = new HashMap<>();
    private final Map<Path, Integer> sizes = new HashMap<>();

    IncludeGraph(Set<Path> scripts, Function<Path, List<Path>> includedBy) {
        for (Path file : reach(scripts, script -> includes.computeIfAbsent(script, includedBy))) {
            for (Path included : includes.getOrDefault(file, List.of())) {
                includers.computeIfAbsent(included, absent -> new ArrayList<>()).add(file);
            }
        }
    }

    Set<Path> files() {
        return includes.keySet();
    }

    /** The scripts that nothing includes and that a file is a part of, the largest first. At least it is itself. */
    List<Path> mainScriptsOf(Path file) {
        List<Path> mains = reach(Set.of(file), other -> includers.getOrDefault(other, List.of())).stream()
                .filter(other -> !includers.containsKey(other))
                .sorted(Comparator.comparing(this::sizeOf).reversed().thenComparing(Comparator.naturalOrder()))
                .toList();
        return mains.isEmpty() ? List.of(file) : mains;
    }

    private int sizeOf(Path script) {
        return sizes.computeIfAbsent(
                script,
                absent -> reach(Set.of(script), file -> includes.getOrDefault(file, List.of()))
                        .size());
    }

    private static Set<Path> reach(Set<Path> start, Function<Path, List<Path>> next) {
        Set<Path> reached = new LinkedHashSet<>(start);
        Deque<Path> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            next.apply(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }
}
