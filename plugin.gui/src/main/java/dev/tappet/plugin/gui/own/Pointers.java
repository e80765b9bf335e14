package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.ControlMessages.BCM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_GETTIPTEXTW;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETSTRINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.WM_USER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_FILTER;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINE;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Turns what a message's parameters point to into what Swing's controls take, and their answers back. */
public final class Pointers {
    /** Takes a message whose parameters are numbers, texts, structures or room for a text. */
    public interface Receiver {
        long send(int message, Object wParam, Object lParam);
    }

    private Pointers() {}

    /** Sends a message to a window of a class. A parameter is a {@link Buffer}, a script's value, or already what Swing takes. */
    public static long send(
            ScriptContext context, String className, int message, Object wParam, Object lParam, Receiver receiver) {
        Layouts.Layout layout = Layouts.of(className, message);
        if (layout == null || !(isPointer(lParam) || isPointer(layout.inWParam() ? wParam : 0))) {
            return receiver.send(message, plain(wParam), plain(lParam));
        }
        try {
            return follow(message, layout, buffer(context, wParam), buffer(context, lParam), receiver);
        } catch (DllError e) {
            return Dlls.failed(context, "the message 0x%04X".formatted(message), e, 0);
        }
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The control writes into it.
    private static long follow(int message, Layouts.Layout layout, Buffer wParam, Buffer lParam, Receiver receiver) {
        // A message that is not older than Unicode takes it in both forms.
        Buffer memory = message < WM_USER ? lParam : lParam.asWide();
        int first = (int) wParam.address();
        switch (layout.kind()) {
            case TEXT -> {
                return receiver.send(message, wParam.address(), memory.text());
            }
            case ROOM -> {
                StringBuilder text = new StringBuilder();
                long answer = receiver.send(message, wParam.address(), text);
                int room = switch (message) {
                    case WM_GETTEXT -> first;
                    case EM_GETLINE -> (lParam.getInt(0) & 0xFFFF) + 1;
                    case SB_GETTIPTEXTW, TB_GETSTRINGW ->
                        message == SB_GETTIPTEXTW ? first >>> Short.SIZE : (first & 0xFFFF) / Character.BYTES;
                    default -> text.length() + 1;
                };
                int copied = answer < 0 ? -1 : memory.put(text.toString(), room);
                return message < WM_USER ? copied : answer;
            }
            case ROOM_FIRST -> {
                StringBuilder text = new StringBuilder();
                long answer = receiver.send(message, text, lParam.address());
                wParam.asWide().put(text.toString(), (int) lParam.address());
                return answer;
            }
            case PAIR -> {
                int[] start = {0};
                int[] end = {0};
                receiver.send(message, start, end);
                wParam.setInts(start);
                lParam.setInts(end);
                return Message.words(start[0], end[0]);
            }
            case NESTED -> {
                return NestedPointers.send(message, memory, receiver);
            }
            case NUMBERS, POINT_FIRST -> {
                int count = layout.count() > 0 ? layout.count() : first & 0xFFFF;
                // A struct that was laid out for 32 bits lacks half of its handle.
                int given = message == BCM_SETIMAGELIST && !lParam.has(count * Integer.BYTES) ? count - 1 : count;
                int[] numbers = Arrays.copyOf(lParam.ints(given), count);
                long answer = receiver.send(
                        message, layout.kind() == Layouts.Kind.NUMBERS ? wParam.address() : wParam.ints(2), numbers);
                lParam.setInts(Arrays.copyOf(numbers, given));
                return answer;
            }
            default -> {
                return sendStructure(message, wParam.address(), memory, layout, receiver);
            }
        }
    }

    private static long sendStructure(
            int message, long wParam, Buffer struct, Layouts.Layout layout, Receiver receiver) {
        Structure structure = new Structure("");
        Map<String, Buffer> places = new HashMap<>();
        Buffer textPlace = null;
        int end = 0;
        for (String field : layout.fields().split(" ", -1)) {
            int size = field.startsWith("*") ? Long.BYTES : Integer.BYTES;
            Buffer place = struct.plus((end + size - 1) & -size);
            end = (int) (place.address() - struct.address()) + size;
            if (place.has(size)) {
                places.put(field, place);
                structure.set(field.replace("*", ""), size == Long.BYTES ? place.getLong(0) : place.getInt(0));
                textPlace = field.endsWith("pszText") ? place : textPlace;
            }
        }
        // A heading's filter has a text of its own, and the room for that after it.
        Buffer filter = structure.has("mask", HDI_FILTER) && structure.get("pvFilter") != 0
                ? Objects.requireNonNull(places.get("*pvFilter")).follow(0)
                : null;
        textPlace = filter == null ? textPlace : filter;
        Buffer text = textPlace == null || textPlace.getLong(0) <= 0 ? null : textPlace.follow(0);
        if (text != null && layout.kind() == Layouts.Kind.ASKS) {
            structure.askForText();
        } else if (text != null) {
            structure.setText(text.text());
        }
        long answer = receiver.send(message, wParam, structure);
        places.forEach((field, place) -> {
            if (field.startsWith("*")) {
                place.setLongs(structure.get(field.substring(1)));
            } else {
                place.setInts(structure.getInt(field));
            }
        });
        if (text != null && structure.asksForText() && structure.text() != null) {
            text.put(
                    Objects.requireNonNull(structure.text()),
                    filter == null ? structure.getInt("cchTextMax") : filter.getInt(Long.BYTES));
        }
        return answer;
    }

    /** As in Windows, no memory lies in the first 64 KB. */
    static boolean isPointer(Object parameter) {
        return parameter instanceof Buffer buffer
                ? !buffer.isNull()
                : parameter instanceof NativeStruct
                        || ((parameter instanceof Pointer || parameter instanceof Long)
                                && Values.toLong(parameter) > 0xFFFF);
    }

    private static Object plain(Object parameter) {
        return parameter instanceof Buffer buffer ? (Object) buffer.address() : parameter;
    }

    static Buffer buffer(ScriptContext context, Object parameter) {
        if (parameter instanceof NativeStruct struct) {
            return new Buffer(context, struct.address(context).address(), struct.bytes(), true);
        }
        return parameter instanceof Buffer buffer ? buffer : new Buffer(context, Values.toLong(parameter), null, true);
    }
}
