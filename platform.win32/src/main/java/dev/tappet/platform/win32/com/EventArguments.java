package dev.tappet.platform.win32.com;

import com.sun.jna.Pointer;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The arguments of an event. They stay the caller's, so each is copied. */
final class EventArguments {
    private EventArguments() {}

    /** From a {@code DISPPARAMS}. Named ones come first there, each named by its position, and the others backwards. */
    static List<Object> read(Variants variants, Pointer parameters) {
        Fields given = Struct.DISPPARAMS.in(parameters.getByteArray(0, Struct.DISPPARAMS.size()), 0);
        int count = (int) given.get("cArgs");
        List<Object> arguments = new ArrayList<>(Collections.nCopies(count, Keyword.DEFAULT));
        for (int i = 0; i < count; i++) {
            int position = i < given.get("cNamedArgs")
                    ? new Pointer(given.get("rgdispidNamedArgs")).getInt((long) i * Integer.BYTES)
                    : count - 1 - i;
            if (position >= 0 && position < count) {
                long address = given.get("rgvarg") + (long) i * Variants.SIZE;
                arguments.set(position, argument(variants, variants.heap().bytes(address, Variants.SIZE)));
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
