package dev.tappet.plugin.regex;

import dev.tappet.plugin.regex.api.Regex;
import dev.tappet.plugin.regex.api.RegexEngine;
import dev.tappet.plugin.regex.api.RegexSyntaxException;
import dev.tappet.plugin.regex.match.Program;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;

/** Compiles patterns, and keeps the recent ones within a fixed amount of memory. */
@Component(service = RegexEngine.class)
public final class CachingEngine implements RegexEngine {
    // A pattern weighs its characters and steps, so this holds a few thousand ordinary ones.
    private static final int CAPACITY = 200_000;
    private static final int OVERHEAD = 20;

    private final Map<String, Program> programs = new ConcurrentHashMap<>();
    private int weight;

    @Override
    public Regex compile(String pattern) throws RegexSyntaxException {
        Program program = programs.get(pattern);
        if (program == null) {
            // AutoIt hands PCRE a C string, so a pattern ends at its first Chr(0).
            int end = pattern.indexOf(0);
            program = Program.compile(end < 0 ? pattern : pattern.substring(0, end));
            remember(pattern, program);
        }
        return program;
    }

    /** Starts afresh when full: compiling is cheap, and tracking use would slow every lookup. */
    private synchronized void remember(String pattern, Program program) {
        long added = (long) OVERHEAD + pattern.length() + program.size();
        if (added > CAPACITY) {
            return;
        } else if (weight + added > CAPACITY) {
            programs.clear();
            weight = 0;
        }
        programs.put(pattern, program);
        weight += (int) added;
    }
}
