package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.Tag;
import org.jspecify.annotations.Nullable;

/** A place that holds a value: a variable, or an element or member within one. */
public abstract class Cell implements Reference {
    /** With {@link #bits}, the value of a declared {@link Variable}, for compiled code. Any other cell has {@code null}. */
    public @Nullable Object tag;

    public long bits;
    public boolean constant;

    /** The cell of a place that a plugin has made. */
    static Cell over(Reference place) {
        return new Cell() {
            @Override
            public Object peek() {
                return place.get();
            }

            @Override
            public Object getForUpdate() {
                return place.getForUpdate();
            }

            @Override
            public void set(Object value) {
                place.set(GrowingText.settle(value));
            }
        };
    }

    /** The value, where text may still be a {@link GrowingText}. */
    public abstract Object peek();

    /** The value as a {@linkplain Pairs pair}. */
    public Object load(RunCore core) {
        return Pairs.unbox(peek(), core);
    }

    public void store(Object tag, long bits) {
        set(Tag.box(tag, bits));
    }

    @Override
    public final Object get() {
        return GrowingText.settle(peek());
    }

    /** What a {@code ByRef} parameter receives: this, or a temporary if this is no lasting place. */
    public Cell lend() {
        return this;
    }

    /** The name of the constant that this is or lies within, if any. */
    @Nullable
    String constantName() {
        return null;
    }

    /** As {@link #lend}, for a script's parameter that is not {@code Const}. */
    public final Cell lendForUpdate() {
        Cell lent = lend();
        String constant = lent.constantName();
        if (constant != null) {
            throw new ScriptError(
                    "$" + constant + " is a constant, so it cannot be passed ByRef", "make the parameter Const ByRef");
        }
        return lent;
    }

    /** A view of this for a {@code Const} parameter. */
    public final Cell readOnly(String name) {
        return new ReadOnly(this, name);
    }

    /** Called when the function that owns this returns. */
    void discard() {}

    /** Says that a closure will use this after that, so its value must still count as held. */
    void outliveCall() {}

    private static final class ReadOnly extends Cell {
        private final Cell cell;
        private final String name;

        ReadOnly(Cell cell, String name) {
            this.cell = cell;
            this.name = name;
        }

        @Override
        public Object peek() {
            return cell.peek();
        }

        @Override
        public Object getForUpdate() {
            throw Errors.constant(name);
        }

        @Override
        public void set(Object value) {
            throw Errors.constant(name);
        }

        @Override
        String constantName() {
            return name;
        }

        @Override
        void discard() {
            cell.discard();
        }

        @Override
        void outliveCall() {
            cell.outliveCall();
        }
    }
}
