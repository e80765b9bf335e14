package dev.tappet.lang.engine;

import dev.tappet.lang.compile.Compiler;
import dev.tappet.lang.runtime.CodeSource;
import dev.tappet.lang.runtime.CodeSource.Call;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Looks at the script's stack every few milliseconds, and says where the time went. Waiting counts as time. */
final class Profiler implements Runnable {
    private static final long INTERVAL_NANOSECONDS = 2_000_000;
    private static final int MOST_ROWS = 15;
    private static final int WIDEST_CODE = 60;

    private record Line(SourceFile file, int number) {}

    private final Thread script;
    private final Thread sampler = new Thread(this, "tappet-profiler");
    /** Nanoseconds, by the script's frames from the innermost on. Each stands once, so recursion makes few keys. */
    private final Map<List<StackTraceElement>, Long> samples = new HashMap<>();

    private volatile boolean stopped;

    Profiler(Thread script) {
        this.script = script;
        sampler.setDaemon(true);
        sampler.start();
    }

    @Override
    public void run() {
        long last = System.nanoTime();
        while (!stopped) {
            LockSupport.parkNanos(INTERVAL_NANOSECONDS);
            List<StackTraceElement> frames = Stream.of(script.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith(Compiler.PACKAGE))
                    .distinct()
                    .toList();
            long now = System.nanoTime();
            synchronized (this) {
                samples.merge(frames, now - last, Long::sum);
            }
            last = now;
        }
    }

    /** Ends the sampling, and returns the report. */
    synchronized String finish(CodeSource code) {
        stopped = true;
        Map<String, Long> own = new HashMap<>();
        Map<String, Long> total = new HashMap<>();
        Map<Line, Long> lines = new HashMap<>();
        samples.forEach((frames, time) -> {
            List<Call> calls = code.calls(frames.toArray(new StackTraceElement[0]));
            if (!calls.isEmpty()) {
                Position at = calls.get(0).position();
                lines.merge(new Line(at.file(), at.statementLine()), time, Long::sum);
                own.merge(nameOf(calls.get(0)), time, Long::sum);
                calls.stream().map(Profiler::nameOf).distinct().forEach(name -> total.merge(name, time, Long::sum));
            }
        });
        long all = own.values().stream().mapToLong(Long::longValue).sum();
        if (all == 0) {
            return format("Profile: the script ended before it could be sampled%n");
        }
        total.keySet().forEach(name -> own.putIfAbsent(name, 0L));
        StringBuilder text =
                new StringBuilder(format("Profile: %.0f ms%n%n   own ms      %%  total ms  function%n", all / 1e6));
        largest(own)
                .forEach(row -> text.append(format(
                        "%9.0f %6.1f %9.0f  %s%n",
                        row.getValue() / 1e6,
                        100.0 * row.getValue() / all,
                        total.getOrDefault(row.getKey(), 0L) / 1e6,
                        row.getKey())));
        text.append(format("%n   own ms      %%  line%n"));
        largest(lines)
                .forEach(row -> text.append(format(
                        "%9.0f %6.1f  %s%n", row.getValue() / 1e6, 100.0 * row.getValue() / all, quote(row.getKey()))));
        return text.toString();
    }

    private static <T> Stream<Map.Entry<T, Long>> largest(Map<T, Long> times) {
        return times.entrySet().stream()
                .sorted(Map.Entry.<T, Long>comparingByValue().reversed())
                .limit(MOST_ROWS);
    }

    private static String nameOf(Call call) {
        FunctionDefinition function = call.function();
        return function == null ? "(the main script)" : function.name();
    }

    private static String quote(Line line) {
        String code = line.file().line(line.number()).strip();
        return ErrorReport.printable(line.file().name() + ":" + line.number() + "  "
                + (code.length() > WIDEST_CODE ? code.substring(0, WIDEST_CODE) + "..." : code));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
