package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.DetailMessages.EM_SHOWBALLOONTIP;

import dev.tappet.api.dll.Buffer;
import dev.tappet.api.gui.ControlPeer;
import java.util.Arrays;

/** The messages whose structure holds pointers in its turn. */
final class NestedPointers {
    private NestedPointers() {}

    static long send(int message, Buffer struct, Pointers.Receiver receiver) {
        if (message == EM_SHOWBALLOONTIP) {
            return receiver.send(
                    message,
                    0,
                    new ControlPeer.Tip(
                            struct.follow(2 * Long.BYTES).text(),
                            struct.follow(Long.BYTES).text(),
                            struct.getInt(3 * Long.BYTES),
                            true,
                            false));
        }
        // A header gets the rectangle, and after it room for its handle and what follows the handles in a WINDOWPOS.
        int[] numbers = Arrays.copyOf(struct.follow(0).ints(4), 10);
        long answer = receiver.send(message, 0, numbers);
        struct.follow(0).setInts(Arrays.copyOf(numbers, 4));
        struct.follow(Long.BYTES).setLongs(numbers[4], 0);
        struct.follow(Long.BYTES).plus(2 * Long.BYTES).setInts(Arrays.copyOfRange(numbers, 5, 10));
        return answer;
    }
}
