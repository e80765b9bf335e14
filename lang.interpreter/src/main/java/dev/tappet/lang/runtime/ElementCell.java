package dev.tappet.lang.runtime;

import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Tag;
import org.jspecify.annotations.Nullable;

/** An element as a place. It is found anew each time, because its container may have been copied or resized meanwhile. */
final class ElementCell extends Cell {
    private final Cell parent;
    /** They are {@code null} for the commonest place, whose one subscript is {@link #index}. */
    private final Object @Nullable [] subscripts;

    private final int index;

    ElementCell(Cell parent, Object @Nullable [] subscripts, int index) {
        this.parent = parent;
        this.subscripts = subscripts;
        this.index = index;
    }

    @Override
    public Object peek() {
        return Subscripts.get(subscripts(), parent.peek());
    }

    @Override
    public Object load(RunCore core) {
        return subscripts == null ? Elements.get1(Tag.INT32, index, parent.load(core), core) : super.load(core);
    }

    @Override
    public void store(Object tag, long bits) {
        if (subscripts == null && tag instanceof Tag) {
            Elements.set1(Tag.INT32, index, tag, bits, parent.getForUpdate());
        } else {
            super.store(tag, bits);
        }
    }

    @Override
    public Object getForUpdate() {
        return GrowingText.settle(Subscripts.getForUpdate(subscripts(), parent.getForUpdate()));
    }

    @Override
    public void set(Object value) {
        // Held meanwhile, so that a container stored within itself is copied first.
        Pairs.retain(value);
        Subscripts.set(subscripts(), value, parent.getForUpdate());
        Pairs.release(value);
    }

    @Override
    public Cell lend() {
        Object container = parent.peek();
        if (subscripts == null && container instanceof ScriptArray array && array.hasIndex(index)) {
            return this;
        }
        boolean missing =
                peek() == Keyword.NULL && container instanceof ScriptMap && !Subscripts.hasKey(subscripts(), container);
        return missing ? Variable.temporary(Keyword.NULL) : this;
    }

    @Override
    @Nullable
    String constantName() {
        return parent.constantName();
    }

    @Override
    void outliveCall() {
        parent.outliveCall();
    }

    private Object[] subscripts() {
        return subscripts == null ? new Object[] {index} : subscripts;
    }
}
