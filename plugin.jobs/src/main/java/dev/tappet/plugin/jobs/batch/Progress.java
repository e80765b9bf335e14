package dev.tappet.plugin.jobs.batch;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.io.TerminalInput;
import java.io.PrintStream;

/** A bar on standard error. A terminal has it redrawn, and a log gets a line for each tenth. */
final class Progress {
    private static final int WIDTH = 30;
    private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;

    private final PrintStream err;
    private final boolean isTerminal;
    private final String label;
    private final int total;
    private int done;
    private int troubled;
    private long drawnAt;
    private String lastNote = "";

    Progress(Invocation invocation, String label, int total) {
        this.err = invocation.err();
        this.isTerminal = invocation.in() instanceof TerminalInput input && input.isTerminal();
        this.label = label;
        this.total = total;
        if (total > 0) {
            draw();
        }
    }

    synchronized void step(boolean isWell) {
        done++;
        troubled += isWell ? 0 : 1;
        if (done == total
                || (isTerminal
                        ? System.nanoTime() - drawnAt > NANOS_BETWEEN_DRAWINGS
                        : done * 10L / total > (done - 1) * 10L / total)) {
            draw();
        }
    }

    /** Says something beside the bar, unless it has just said that. */
    synchronized void note(String message) {
        if (!message.equals(lastNote)) {
            err.println((isTerminal ? "\n" : "") + "tappet: waiting: " + message);
            lastNote = message;
        }
    }

    private void draw() {
        int filled = (int) ((long) WIDTH * done / total);
        String bar = "%-8s [%s%s] %s/%s%s"
                .formatted(
                        label,
                        "#".repeat(filled),
                        "-".repeat(WIDTH - filled),
                        done,
                        total,
                        troubled == 0 ? "" : ", " + troubled + " did not succeed");
        err.print(isTerminal ? "\r" + bar + (done == total ? "\n" : "") : bar + "\n");
        err.flush();
        drawnAt = System.nanoTime();
    }
}
