package dev.tappet.plugin.stdlib.debug;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.stdlib.support.Timestamps;

/** Where one run's debug reports go, once _DebugSetup has said so. */
final class DebugReport implements RunState {
    static final String LINE_END = "\r\n";
    static final int CONSOLE = 2;
    static final int MESSAGE_BOX = 3;
    static final int FILE = 4;
    static final int CALLBACK = 7;
    private static final int SYSTEM_MODAL = 4096;

    private final ScriptContext context;
    private int type;
    private String title = "";
    private Object target = "";
    private boolean stamped;

    private DebugReport(ScriptContext context) {
        this.context = context;
    }

    static DebugReport of(ScriptContext context) {
        return context.state(DebugReport.class, () -> new DebugReport(context));
    }

    /** The {@code target} is the file or the function, for the types that have one. */
    void start(int reportType, String reportTitle, Object reportTarget, boolean withTime) {
        type = reportType;
        title = reportTitle;
        target = reportTarget;
        stamped = withTime;
    }

    /** The report type, or 0 before it starts. */
    int type() {
        return type;
    }

    /** Reports text, if there is a session, and leaves {@code @error} and {@code @extended} as they are. */
    int report(String text) {

        String message = stamped && !text.isEmpty() ? Timestamps.of(Timestamps.now()) + " " + text : text;
        switch (type) {
            case 0 -> {
                return 0;
            }
            case CONSOLE -> context.call("ConsoleWrite", message);
            case MESSAGE_BOX -> context.call("MsgBox", SYSTEM_MODAL, title, message);
            case FILE -> context.call("FileWrite", target, message);
            case CALLBACK -> context.call(target.toString(), message);
            default -> {
                context.warnOnce("Tappet has no debug report window, so the reports go to standard error");
                context.call("ConsoleWriteError", message);
            }
        }

        return 1;
    }

    @Override
    public boolean inUse() {
        return type != 0;
    }

    @Override
    public void close() {
        type = 0;
    }
}
