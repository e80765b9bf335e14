package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_BYREF;

import com.sun.jna.Pointer;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The arguments of an event. They stay the caller's, so each is copied. */
final class EventArguments {
    private EventArguments() {}

    /** Gives them to a receiver, and to the caller those that the receiver replaces and that came by reference. */
    static void deliver(Variants variants, Pointer parameters, Consumer<List<Object>> receiver) {
        List<ByteBuffer> given = inOrder(variants, parameters);
        List<Object> before =
                given.stream().map(variant -> argument(variants, variant)).toList();
        List<Object> after = new ArrayList<>(before);
        receiver.accept(after);
        for (int i = 0; i < given.size(); i++) {
            int type = Variants.typeOf(given.get(i), 0);
            if ((type & VT_BYREF) != 0 && !after.get(i).equals(before.get(i))) {
                try (Variant answer = Variant.of(variants, after.get(i), type & ~VT_BYREF)) {
                    answer.swap(Variants.bitsOf(given.get(i), 0), type & ~VT_BYREF);
                }
            }
        }
    }

    /** From a {@code DISPPARAMS}. Named ones come first there, each named by its position, and the others backwards. */
    private static List<ByteBuffer> inOrder(Variants variants, Pointer parameters) {
        Fields given = Struct.DISPPARAMS.at(Pointer.nativeValue(parameters));
        int count = (int) given.get("cArgs");
        List<ByteBuffer> arguments =
                new ArrayList<>(Collections.nCopies(count, variants.encode(List.of(Keyword.DEFAULT))));
        for (int i = 0; i < count; i++) {
            int position = i < given.get("cNamedArgs")
                    ? new Pointer(given.get("rgdispidNamedArgs")).getInt((long) i * Integer.BYTES)
                    : count - 1 - i;
            if (position >= 0 && position < count) {
                long address = given.get("rgvarg") + (long) i * Variants.SIZE;
                arguments.set(position, variants.heap().bytes(address, Variants.SIZE));
            }
        }
        return arguments;
    }

    private static Object argument(Variants variants, ByteBuffer variant) {
        try {
            return variants.decode(variant, 0);
        } catch (ObjectError e) {
            // One argument that scripts have no value for must not cost them the event.
            return "";
        }
    }
}
