package dev.tappet.plugin.debugger;

import dev.tappet.api.ScriptError;
import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import dev.tappet.api.tool.ValuePrinter;
import dev.tappet.api.value.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** Where a session wants its script to stop. The editor changes them while the script runs. */
final class Breakpoints {
    private static final Pattern EXPRESSION = Pattern.compile("\\{((?:\"[^\"]*\"|'[^']*'|[^{}\"'])++)}");

    /** By the real path of a file, or else by the name of a plugin's source. */
    private final Map<Object, Map<Integer, SourceBreakpoint>> bySource = new ConcurrentHashMap<>();

    private volatile boolean stopsOnError;
    private int lastId;

    /**
     * Replaces those of one file. Each moves down to the next line that can run.
     *
     * @param shift what to add to the editor's line numbers
     */
    Breakpoint[] set(Object source, NavigableSet<Integer> lines, List<SourceBreakpoint> wanted, int shift) {
        Map<Integer, SourceBreakpoint> byLine = new HashMap<>();
        List<Breakpoint> answers = new ArrayList<>();
        for (SourceBreakpoint breakpoint : wanted) {
            Integer line = lines.ceiling(breakpoint.getLine() + shift);
            Breakpoint answer = new Breakpoint();
            answer.setId(++lastId);
            answer.setVerified(line != null);
            answer.setLine(line == null ? breakpoint.getLine() : line - shift);
            if (line == null) {
                answer.setMessage("no code can run at or after this line");
            } else if (line == breakpoint.getLine() + shift || !byLine.containsKey(line)) {
                byLine.put(line, breakpoint);
            }
            answers.add(answer);
        }
        bySource.put(source, byLine);
        return answers.toArray(new Breakpoint[0]);
    }

    @Nullable
    SourceBreakpoint at(ScriptLine line) {
        Path file = line.source().file();
        return bySource.getOrDefault(file == null ? line.source().name() : file, Map.of())
                .get(line.number());
    }

    boolean stopsOnError() {
        return stopsOnError;
    }

    void setStopsOnError(boolean stops) {
        stopsOnError = stops;
    }

    /** Tells whether the script is to stop at a breakpoint that it has reached. A condition that fails stops it too. */
    static boolean fire(SourceBreakpoint breakpoint, TracedRun.Call call, Consumer<String> log) {
        String condition = Objects.requireNonNullElse(breakpoint.getCondition(), "");
        String message = Objects.requireNonNullElse(breakpoint.getLogMessage(), "");
        try {
            if (!condition.isBlank() && !Values.toBoolean(call.evaluate(condition))) {
                return false;
            }
        } catch (ScriptError e) {
            log.accept("the condition " + condition + " failed: " + e.getMessage());
            return true;
        }
        if (!message.isEmpty()) {
            log.accept(EXPRESSION
                    .matcher(message)
                    .replaceAll(found -> Matcher.quoteReplacement(textOf(found.group(1), call))));
        }
        return message.isEmpty();
    }

    private static String textOf(String expression, TracedRun.Call call) {
        try {
            return ValuePrinter.print(call.evaluate(expression));
        } catch (ScriptError e) {
            return "<" + e.getMessage() + ">";
        }
    }
}
