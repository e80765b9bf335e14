package dev.tappet.api.table;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;

/** What the methods that are made from a {@link FunctionTable} call. */
public final class Rows {
    private Rows() {}

    /** Ends the script, unless it runs on Windows. */
    public static void requireWindows(String function) {
        if (Platform.current() != Platform.WINDOWS) {
            throw WindowsOnly.error(function);
        }
    }

    /** The result of {@code DllCall} with these arguments, or {@code null} with its {@code @error}. */
    public static @Nullable Object call(ScriptContext context, Object... arguments) {
        return context.requireFunction("DllCall").call(arguments) instanceof ScriptArray values ? values.get(0) : null;
    }

    /** The answer to a message, as a value of a type. */
    public static Object send(
            ScriptContext context, String type, int message, Object window, Object wParam, Object lParam) {
        return as(type, context.service(MessageService.class).deliver(context, window, message, wParam, lParam));
    }

    /** A value as one of {@code DllCall}'s types holds it. */
    public static Object as(String type, Object value) {
        return switch (type) {
            case "str", "wstr" -> Values.toText(value);
            case "struct*" -> value;
            case "ptr", "hwnd", "handle" -> new Pointer(Values.toLong(value));
            case "bool" -> Values.toBoolean(value) ? 1 : 0;
            case "int", "long" -> Values.toInt(value);
            case "uint", "dword" -> Integer.toUnsignedLong(Values.toInt(value));
            default -> Values.toLong(value);
        };
    }

    /** Room for what a call puts out. */
    public static Object room(ScriptContext context, String layout) {
        return context.call("DllStructCreate", layout);
    }

    /** The one value in such a room. */
    public static Object content(ScriptContext context, Object room) {
        return context.call("DllStructGetData", room, 1);
    }
}
