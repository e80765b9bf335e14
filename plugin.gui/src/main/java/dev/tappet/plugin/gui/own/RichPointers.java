package dev.tappet.plugin.gui.own;

import static dev.tappet.plugin.gui.form.ControlMessages.EM_POSFROMCHAR;
import static dev.tappet.plugin.gui.form.RichMessages.CP_UNICODE;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETCHARFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETPARAFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_GETTEXTLENGTHEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETCHARFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETPARAFORMAT;
import static dev.tappet.plugin.gui.form.RichMessages.EM_SETTEXTEX;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STREAMIN;
import static dev.tappet.plugin.gui.form.RichMessages.EM_STREAMOUT;
import static dev.tappet.plugin.gui.form.RichMessages.RICH_EDIT;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.plugin.gui.form.CodePages;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** The messages of a rich edit whose pointers no layout describes: texts in a code page, streams, and sized structs. */
public final class RichPointers {
    private static final Set<Integer> MESSAGES = Set.of(
            EM_SETTEXTEX,
            EM_GETTEXTEX,
            EM_GETTEXTLENGTHEX,
            EM_STREAMIN,
            EM_STREAMOUT,
            EM_POSFROMCHAR,
            EM_GETCHARFORMAT,
            EM_SETCHARFORMAT,
            EM_GETPARAFORMAT,
            EM_SETPARAFORMAT);
    private static final int CHUNK = 4096, LARGEST_FORMAT = 188;

    private RichPointers() {}

    /** As {@link Pointers#send}, but empty for any other message. */
    public static OptionalLong send(ScriptContext context, Target target, int message, Object wParam, Object lParam) {
        if (!MESSAGES.contains(message)
                || !(target.toolkit() instanceof SwingToolkit swing)
                || !swing.classOf(target.handle()).equals(RICH_EDIT)
                || !(Pointers.isPointer(wParam) || Pointers.isPointer(lParam))) {
            return OptionalLong.empty();
        }
        try {
            Object second = lParam instanceof String ? lParam : Pointers.buffer(context, lParam);
            return OptionalLong.of(follow(context, message, Pointers.buffer(context, wParam), second, target::send));
        } catch (DllError e) {
            return OptionalLong.of(Dlls.failed(context, "the message 0x%04X".formatted(message), e, 0));
        }
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The control writes into it.
    private static long follow(
            ScriptContext context, int message, Buffer wParam, Object second, Pointers.Receiver receiver) {
        if (!(second instanceof Buffer lParam)) {
            return receiver.send(message, wParam.ints(2), second);
        }
        switch (message) {
            case EM_GETTEXTLENGTHEX -> {
                return receiver.send(message, wParam.ints(2), 0);
            }
            case EM_POSFROMCHAR -> {
                int[] point = new int[2];
                boolean isOffset = wParam.address() <= 0xFFFF;
                long answer = receiver.send(message, isOffset ? (Object) wParam.address() : point, lParam.address());
                return isOffset || !wParam.setInts(point) ? answer : 0;
            }
            case EM_SETTEXTEX -> {
                int[] options = wParam.ints(2);
                // RTF is in bytes whatever the code page says.
                boolean isWide =
                        options[1] == CP_UNICODE && !lParam.asAnsi().text().startsWith("{\\");
                options[1] = options[1] == CP_UNICODE ? 0 : options[1];
                return receiver.send(
                        message,
                        options,
                        isWide || lParam.isNull() ? lParam.asWide().text() : bytesAt(lParam));
            }
            case EM_GETTEXTEX -> {
                int[] request = wParam.ints(3);
                StringBuilder text = new StringBuilder();
                receiver.send(message, request, text);
                int unit = request[2] == CP_UNICODE ? Character.BYTES : 1;
                byte[] bytes = text.toString().getBytes(CodePages.charset(request[2]));
                int count = Math.max(0, Math.min(bytes.length, request[0] - unit) / unit);
                lParam.write(Arrays.copyOf(Arrays.copyOf(bytes, count * unit), (count + 1) * unit));
                return count;
            }
            case EM_STREAMIN, EM_STREAMOUT -> {
                return stream(context, message, wParam.address(), lParam, receiver);
            }
            default -> {
                int[] format = lParam.ints(Math.max(3, Math.min(lParam.getInt(0), LARGEST_FORMAT) / Integer.BYTES));
                long answer = receiver.send(message, wParam.address(), format);
                lParam.setInts(format);
                return answer;
            }
        }
    }

    private static byte[] bytesAt(Buffer text) {
        // A character of the ANSI code page takes as many bytes again when it is encoded.
        return text.read(text.asAnsi().sizeOf(text.asAnsi().text()) - 1);
    }

    /** The script's function in an {@code EDITSTREAM} is called here, on the script's thread, and not by the control. */
    private static long stream(
            ScriptContext context, int message, long flags, Buffer stream, Pointers.Receiver receiver) {
        Buffer count = Buffer.allocate(context, Long.BYTES + CHUNK, false);
        Buffer chunk = count.plus(Long.BYTES);
        // It gives how many bytes the function took or gave, which is none once that fails.
        IntUnaryOperator call = size -> {
            count.setInts(0);
            int error = (int) Dlls.callBack(
                    context, stream.getLong(12), stream.getLong(0), chunk.address(), size, count.address());
            stream.plus(Long.BYTES).setInts(error);
            return error == 0 ? Math.max(0, Math.min(size, count.getInt(0))) : 0;
        };
        try {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            if (message == EM_STREAMIN) {
                for (int size = call.applyAsInt(CHUNK); size > 0; size = call.applyAsInt(CHUNK)) {
                    all.writeBytes(chunk.read(size));
                }
                return receiver.send(message, flags, new ByteArrayInputStream(all.toByteArray()));
            }
            long answer = receiver.send(message, flags, all);
            byte[] bytes = all.toByteArray();
            for (int at = 0; at < bytes.length; at += CHUNK) {
                int size = Math.min(CHUNK, bytes.length - at);
                chunk.write(Arrays.copyOf(Arrays.copyOfRange(bytes, at, at + size), CHUNK));
                if (call.applyAsInt(size) == 0) {
                    break;
                }
            }
            return answer;
        } finally {
            context.service(NativeMemory.class).free(context, count.address());
        }
    }
}
