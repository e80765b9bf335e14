package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;

import com.sun.jna.Memory;
import dev.tappet.api.value.Held;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import java.lang.ref.Reference;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An {@code IEnumVARIANT}. It fetches one element at a time, since a query's may be slow to come, or endless. */
final class Elements extends Held implements Iterator<Object> {
    private final Apartment apartment;
    private final long enumerator;

    @SuppressWarnings("UnusedVariable") // Not every enumerator keeps its collection alive.
    private final DispatchObject collection;

    private @Nullable Object next;
    private boolean ended;

    Elements(Apartment apartment, long enumerator, DispatchObject collection) {
        this.apartment = apartment;
        this.enumerator = enumerator;
        this.collection = collection;
    }

    @Override
    public boolean hasNext() {
        if (next == null && !ended) {
            next = fetch();
            ended = next == null;
        }
        return !ended;
    }

    @Override
    public Object next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Object element = Objects.requireNonNull(next);
        next = null;
        return element;
    }

    private @Nullable Object fetch() {
        try (Memory variant = new Memory(Variants.SIZE)) {
            variant.clear();
            int result = ComMethod.NEXT.call(enumerator, 1, variant, new int[1]);
            Apartment.check(result, "For...In");
            try {
                return result != ERROR_SUCCESS
                        ? null
                        : apartment
                                .variants()
                                .decode(Variants.room(1).put(0, variant.getByteArray(0, Variants.SIZE)), 0);
            } finally {
                Dlls.Automation.DLL.variantClear(variant);
                Reference.reachabilityFence(this);
            }
        }
    }
}
