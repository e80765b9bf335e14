package dev.tappet.plugin.gui.swing.rich;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** What can be undone and redone. */
final class History {
    /** The kinds of step, by the numbers of {@code EM_GETUNDONAME}. */
    static final int OTHER = 0, TYPING = 1, DELETION = 2, CUT = 4, PASTE = 5;
    /** The kind of a change that cannot be undone, and so ends the history. */
    static final int FINAL = -1;

    /** What was in a range of the text before a change, and in the last paragraph mark. */
    record Step(int kind, int start, int end, List<Run> before, Run lastMark) {}

    final Deque<Step> past = new ArrayDeque<>();
    final Deque<Step> future = new ArrayDeque<>();
    private int limit = 100;
    private boolean grouping;

    /** Typing goes on in one step for as long as each character follows the last. */
    void add(Step step) {
        Step last = past.peek();
        future.clear();
        if (grouping && last != null && step.kind == TYPING && step.before.isEmpty() && step.start == last.end) {
            past.pop();
            past.push(new Step(TYPING, last.start, step.end, last.before, last.lastMark));
        } else {
            past.push(step);
        }
        grouping = step.kind == TYPING;
        setLimit(limit);
    }

    void setLimit(int steps) {
        limit = steps;
        while (past.size() > limit) {
            past.removeLast();
        }
    }

    void stopGrouping() {
        grouping = false;
    }

    void clear() {
        past.clear();
        future.clear();
    }
}
