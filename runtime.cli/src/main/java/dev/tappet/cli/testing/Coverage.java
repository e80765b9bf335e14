package dev.tappet.cli.testing;

import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import dev.tappet.api.tool.Tracer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts how often each line runs, in the files that the tests include. */
final class Coverage {
    private final Map<Path, Map<Integer, LongAdder>> counts = new ConcurrentHashMap<>();

    /** The tracer of one run. A file of tests is not itself covered. */
    Tracer tracer(Path testFile) {
        Map<Path, Map<Integer, LongAdder>> covered = new HashMap<>();
        return new Tracer() {
            @Override
            public void started(TracedRun run) {
                Path tests = realPath(testFile);
                for (ScriptLine line : run.lines()) {
                    Path file = line.source().file();
                    if (file != null && !file.equals(tests)) {
                        covered.computeIfAbsent(file, Coverage.this::countsOf)
                                .computeIfAbsent(line.number(), number -> new LongAdder());
                    }
                }
            }

            @Override
            public void reached(ScriptLine line) {
                LongAdder count =
                        covered.getOrDefault(line.source().file(), Map.of()).get(line.number());
                if (count != null) {
                    count.increment();
                }
            }
        };
    }

    String lcov() {
        StringBuilder text = new StringBuilder();
        new TreeMap<>(counts).forEach((file, lines) -> {
            text.append("TN:\nSF:").append(file).append('\n');
            new TreeMap<>(lines).forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
            text.append("LF:" + lines.size() + "\nLH:" + reached(lines) + "\nend_of_record\n");
        });
        return text.toString();
    }

    String summary() {
        long all = counts.values().stream().mapToLong(Map::size).sum();
        long reached = counts.values().stream().mapToLong(Coverage::reached).sum();
        return all == 0
                ? "The tests include no file with lines to cover"
                : reached + " of " + all + " lines ran (" + 100 * reached / all + "%)";
    }

    private Map<Integer, LongAdder> countsOf(Path file) {
        return counts.computeIfAbsent(file, absent -> new ConcurrentHashMap<>());
    }

    private static long reached(Map<Integer, LongAdder> lines) {
        return lines.values().stream().filter(count -> count.sum() > 0).count();
    }

    private static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file;
        }
    }
}
