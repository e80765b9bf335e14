package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.GuiConstants.EM_GETLINE;
import static dev.tappet.platform.win32.sdk.GuiConstants.WM_USER;
import static dev.tappet.platform.win32.sdk.GuiDlls.KERNEL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import com.sun.jna.CallbackReference;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.win32.StdCallLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Values;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** Puts what a message's parameters stand for into native memory, and afterwards takes back what was written there. */
public final class Parameters implements AutoCloseable {
    private static final int FIRST_ROOM = 512;
    private static final int LARGEST_ROOM = 1 << 24;

    /** A list view's way to compare two rows. */
    public interface Comparison extends StdCallLibrary.StdCallCallback {
        int callback(long one, long other, long parameter);
    }

    /** A rich edit's way to get or give a piece of a stream. */
    public interface Piece extends StdCallLibrary.StdCallCallback {
        int callback(long cookie, Pointer bytes, int size, Pointer done);
    }

    private final List<Memory> blocks = new ArrayList<>();
    private final List<StdCallLibrary.StdCallCallback> callbacks = new ArrayList<>();
    private final List<Runnable> afterwards = new ArrayList<>();
    private final ScriptContext context;
    private final int room;
    private boolean isCutShort;

    private Parameters(ScriptContext context, int room) {
        this.context = context;
        this.room = room;
    }

    /** As {@link GuiToolkit#send}. A text that fills its room is asked for again with more. */
    static long send(ScriptContext context, long window, int message, Object wParam, Object lParam) {
        for (int room = FIRST_ROOM; ; room *= 32) {
            try (Parameters parameters = new Parameters(context, room)) {
                long word = parameters.pass(wParam, message);
                long value = parameters.pass(lParam, message);
                // Windows carries only its oldest messages' memory into another process.
                if (parameters.blocks.size() + parameters.callbacks.size() > 0
                        && message >= WM_USER
                        && isForeign(window)) {
                    context.warnOnce("the message 0x%04X points to memory, so it was not sent to another program"
                            .formatted(message));
                    return 0;
                }
                long answer = USER.sendMessageW(window, message, word, value);
                parameters.afterwards.forEach(Runnable::run);
                if (!parameters.isCutShort || room >= LARGEST_ROOM) {
                    return answer;
                }
            }
        }
    }

    /** A text in new memory. */
    static Memory wide(String text) {
        Memory memory = new Memory((text.length() + 1L) * Character.BYTES);
        memory.setWideString(0, text);
        return memory;
    }

    @Override
    public void close() {
        blocks.forEach(Memory::close);
        callbacks.clear();
    }

    private long pass(Object parameter, int message) {
        if (parameter instanceof String text) {
            return kept(wide(text));
        } else if (parameter instanceof StringBuilder builder) {
            Memory memory = zeroed((builder.capacity() + 2L) * Character.BYTES);
            // This message alone finds its room in the memory itself, and ends the text with no mark.
            memory.setShort(0, (short) (message == EM_GETLINE ? Math.min(builder.capacity(), 0xFFFF) : 0));
            afterwards.add(() -> builder.append(memory.getWideString(0)));
            return kept(memory);
        } else if (parameter instanceof int[] numbers) {
            // The spare room is for a message that writes more than the script expects.
            Memory memory = zeroed((numbers.length + 64L) * Integer.BYTES);
            memory.write(0, numbers, 0, numbers.length);
            afterwards.add(() -> memory.read(0, numbers, 0, numbers.length));
            return kept(memory);
        } else if (parameter instanceof Structure structure) {
            return pass(structure);
        } else if (parameter instanceof IntBinaryOperator order) {
            Comparison comparison = (one, other, unused) -> order.applyAsInt((int) one, (int) other);
            return kept(comparison);
        } else if (parameter instanceof byte[] text) {
            Memory memory = zeroed(text.length + 2L);
            memory.write(0, text, 0, text.length);
            return kept(memory);
        } else if (parameter instanceof ByteArrayInputStream in) {
            return stream((cookie, bytes, size, done) -> {
                byte[] piece = new byte[Math.min(size, in.available())];
                done.setInt(0, Math.max(0, in.read(piece, 0, piece.length)));
                bytes.write(0, piece, 0, piece.length);
                return 0;
            });
        } else if (parameter instanceof ByteArrayOutputStream out) {
            return stream((cookie, bytes, size, done) -> {
                out.writeBytes(bytes.getByteArray(0, size));
                done.setInt(0, size);
                return 0;
            });
        } else if (parameter instanceof NativeStruct struct) {
            return struct.address(context).address();
        }
        return parameter instanceof ImageListPeer list ? list.handle() : Values.toLong(parameter);
    }

    private long pass(Structure structure) {
        Struct struct = Struct.valueOf(structure.name());
        Map<String, Struct.Place> places = struct.layout(Long.BYTES).places();
        Fields fields = struct.create();
        // Some structures do not tell the control how much room there is, so the sender says how much it needs.
        int needed = places.containsKey("cchTextMax") ? room : structure.getInt("cchTextMax");
        structure.fields().keySet().stream()
                .filter(name -> !name.equals("cchTextMax") || places.containsKey(name))
                .forEach(name -> fields.set(name, structure.get(name)));

        String text = structure.text();
        if (structure.asksForText()) {
            fields.set("pszText", kept(zeroed((long) needed * Character.BYTES)));
            if (places.containsKey("cchTextMax")) {
                fields.set("cchTextMax", room);
            }
        } else if (text != null) {
            fields.set(
                    places.keySet().stream()
                            .filter(name -> name.endsWith("pszText"))
                            .findFirst()
                            .orElseThrow(),
                    kept(wide(text)));
        }
        Memory memory = zeroed(struct.size());
        memory.write(0, fields.bytes(), 0, struct.size());
        afterwards.add(() -> {
            memory.read(0, fields.bytes(), 0, struct.size());
            long address = structure.asksForText() ? fields.get("pszText") : 0;
            // -1 says that the control has no text of its own.
            if (address != 0 && address != -1) {
                String answer = new Pointer(address).getWideString(0);
                isCutShort = answer.length() >= room - 1 && needed == room;
                structure.setText(answer);
            }
            places.forEach((name, place) ->
                    structure.set(name, place.size() == Integer.BYTES ? (int) fields.get(name) : fields.get(name)));
        });
        return kept(memory);
    }

    private long stream(Piece piece) {
        return pass(new Structure("EDITSTREAM").set("pfnCallback", kept(piece)));
    }

    private long kept(StdCallLibrary.StdCallCallback callback) {
        callbacks.add(callback);
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(callback));
    }

    private long kept(Memory memory) {
        blocks.add(memory);
        return Pointer.nativeValue(memory);
    }

    private static Memory zeroed(long size) {
        Memory memory = new Memory(size);
        memory.clear();
        return memory;
    }

    private static boolean isForeign(long window) {
        int[] process = {0};
        return USER.getWindowThreadProcessId(window, process) != 0 && process[0] != KERNEL.getCurrentProcessId();
    }
}
