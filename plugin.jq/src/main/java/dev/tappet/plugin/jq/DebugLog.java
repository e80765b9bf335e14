package dev.tappet.plugin.jq;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The log that a script can ask for. */
final class DebugLog implements RunState {
    private final ScriptContext context;
    private boolean enabled;

    private DebugLog(ScriptContext context) {
        this.context = context;
    }

    static DebugLog of(ScriptContext context) {
        return context.state(DebugLog.class, () -> new DebugLog(context));
    }

    void enable(boolean wanted) {
        enabled = wanted;
    }

    void record(String filter, String options, Jq.Outcome outcome) {
        if (!enabled) {
            return;
        }
        Path file = context.script().resolveSibling("jq_debug_log.txt");
        String entry = "jq " + options + " " + filter + "\r\n" + outcome.text() + "\r\nstatus " + outcome.status()
                + "\r\n\r\n";
        try {
            Files.write(file, Utf8.encode(entry), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            context.warnOnce("cannot write " + file);
        }
    }

    @Override
    public boolean inUse() {
        return enabled;
    }

    @Override
    public void close() {
        enabled = false;
    }
}
