package dev.tappet.plugin.regex.match;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.regex.api.RegexLimitException;
import dev.tappet.plugin.regex.api.RegexMatcher;

/** Tries a program at one place after another, and holds the match. */
final class Search implements RegexMatcher {
    private final Program program;
    private final String subject;
    private final Matcher matcher;
    private final int[] registers;
    private boolean found;

    Search(Program program, ScriptContext context, String subject) {
        this.program = program;
        this.subject = subject;
        this.registers = new int[program.registers];
        this.matcher = new Matcher(program, context, subject, registers);
    }

    @Override
    public boolean find(int from) throws RegexLimitException {
        found = false;
        int searchStart = Math.max(from, 0);
        int start = program.starts.first(subject, searchStart, searchStart);
        while (start != Starts.NONE && !matcher.matchAt(start, searchStart, true)) {
            start = program.starts.first(
                    subject, Math.max(matcher.resumeAt(), program.starts.after(subject, start)), searchStart);
        }
        found = start != Starts.NONE;
        return found;
    }

    @Override
    public boolean findNext() throws RegexLimitException {
        if (!found) {
            return false;
        }
        int end = end(0);
        if (start(0) < end) {
            return find(end);
        }
        found = end < subject.length() && matcher.matchAt(end, end, false);
        return found || find(end + 1);
    }

    @Override
    public int start(int group) {
        return exists(group) ? registers[2 * group] : -1;
    }

    @Override
    public int end(int group) {
        return exists(group) ? registers[2 * group + 1] : -1;
    }

    @Override
    public String group(int group) {
        int start = start(group);
        return start < 0 ? "" : subject.substring(start, registers[2 * group + 1]);
    }

    @Override
    public int lastGroup() {
        int group = program.groupCount();
        while (group > 0 && start(group) < 0) {
            group--;
        }
        return group;
    }

    private boolean exists(int group) {
        return found && group >= 0 && group <= program.groupCount();
    }
}
