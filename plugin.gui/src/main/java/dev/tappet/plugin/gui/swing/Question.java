package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.Messages.WM_NOTIFY;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Message;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.function.Function;

/** A notification whose struct the script's function may fill in. */
public record Question(SwingWindow window, long from, long id, int code) {
    /** The number of the first field after the {@code NMHDR}. */
    public static final int FIRST = 4;

    /**
     * Asks when the script next loops or waits, and returns whether it listens at all.
     *
     * @param fields those after the {@code NMHDR}, as for {@code DllStructCreate}
     * @param then gets on Swing's thread what {@code read} has made of the struct on the script's
     */
    public <T> boolean ask(
            String fields, Consumer<NativeStruct> fill, Function<NativeStruct, T> read, Consumer<T> then) {
        ScriptContext context = window.toolkit().context();
        boolean isHeard = window.listener().hears(WM_NOTIFY);
        if (isHeard) {
            window.later(
                    () -> {
                        NativeStruct struct = window.listener()
                                .memory()
                                .orElseThrow()
                                .create(context, "struct;hwnd;uint_ptr;int;endstruct;" + fields);
                        struct.setValue(1, from);
                        struct.setValue(2, id);
                        struct.setValue(3, code);
                        fill.accept(struct);
                        window.listener()
                                .offer(
                                        window.handle(),
                                        new Message(
                                                WM_NOTIFY,
                                                id,
                                                struct.address(context).address()));
                        return read.apply(struct);
                    },
                    then);
        }
        return isHeard;
    }

    /** On the script's thread: up to so many bytes where a field of the struct points. */
    public ByteBuffer pointedTo(NativeStruct struct, int field, int size) {
        long address = Values.toLong(struct.values().get(field - 1));
        return address <= 0
                ? ByteBuffer.allocate(0)
                : window.listener()
                        .memory()
                        .orElseThrow()
                        .bytesAt(window.toolkit().context(), address, size)
                        .order(ByteOrder.LITTLE_ENDIAN);
    }
}
