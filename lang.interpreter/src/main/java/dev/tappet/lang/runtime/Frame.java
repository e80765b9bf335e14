package dev.tappet.lang.runtime;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The locals of one call, for a function that looks them up by name or is too large for one JVM method. */
public final class Frame {
    /** Numbers the locals of one function. It grows when {@code Assign} or {@code Execute} brings a new name. */
    public static final class Layout {
        private final Map<String, Integer> slots = new HashMap<>();
        private final boolean topLevel;
        private final BitSet borrowed = new BitSet();

        /** At the top level a frame holds only the compiler's own variables. */
        public Layout(boolean topLevel) {
            this.topLevel = topLevel;
        }

        public int slot(String key) {
            Integer slot = slots.putIfAbsent(key, slots.size());
            return slot == null ? slots.size() - 1 : slot;
        }

        /** Marks a {@code ByRef} parameter, whose cell belongs to the caller. */
        public void borrow(String key) {
            borrowed.set(slot(key));
        }

        Set<String> keys() {
            return slots.keySet();
        }

        public boolean isTopLevel() {
            return topLevel;
        }
    }

    private final Layout layout;
    private final int argumentCount;
    private @Nullable Cell[] cells;
    private @Nullable Frame caller;
    private Object result = 0;

    /** In traced code, the line that this call has reached. */
    Tracing.@Nullable Point point;

    private Frame(Layout layout, int argumentCount) {
        this.layout = layout;
        this.argumentCount = argumentCount;
        this.cells = new Cell[layout.slots.size()];
    }

    public static Frame create(Layout layout, int argumentCount) {
        return new Frame(layout, argumentCount);
    }

    public Layout layout() {
        return layout;
    }

    public int argumentCount() {
        return argumentCount;
    }

    /** A local, or {@code null} if this call has not declared it. */
    public @Nullable Cell cell(int slot) {
        return slot < cells.length ? cells[slot] : null;
    }

    /** Static, and with the cell first, because that is how it lies on the operand stack. */
    public static void put(@Nullable Cell cell, Frame frame, int slot) {
        if (slot >= frame.cells.length) {
            frame.cells = Arrays.copyOf(frame.cells, Math.max(frame.layout.slots.size(), 2 * frame.cells.length));
        }
        frame.cells[slot] = cell;
    }

    public @Nullable Cell find(String key) {
        Integer slot = layout.slots.get(key);
        return slot == null ? null : cell(slot);
    }

    /** What {@code Return} gave, in a part of a function that has a JVM method of its own. */
    public Object result() {
        return result;
    }

    public void setResult(Object value) {
        result = value;
    }

    @Nullable
    Frame caller() {
        return caller;
    }

    void enterFrom(@Nullable Frame current) {
        caller = current;
    }

    @Nullable
    Frame leave() {
        for (int slot = 0; slot < cells.length; slot++) {
            if (!layout.borrowed.get(slot)) {
                Declarations.discard(cells[slot]);
            }
        }
        return caller;
    }
}
