package dev.tappet.api.table;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.system.WindowsOnly;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the methods that are made from a {@link FunctionTable} call. */
public final class Rows {
    /** An argument that is made for one call, such as a handle, with what releases it afterwards. */
    public record Loan(Object value, Runnable release) {}

    /** What a row's method throws for an argument that cannot be passed. The row then fails, with this {@code @error}. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int error;

        public Refusal(int error) {
            super(null, null, false, false);
            this.error = error;
        }

        public int error() {
            return error;
        }
    }

    private Rows() {}

    /** Ends the script, unless it runs on Windows. */
    public static void requireWindows(String function) {
        if (Platform.current() != Platform.WINDOWS) {
            throw WindowsOnly.error(function);
        }
    }

    /** The result of {@code DllCall} with these arguments, or {@code null} with its {@code @error}. */
    public static @Nullable ScriptArray call(ScriptContext context, Object... arguments) {
        List<Runnable> releases = new ArrayList<>(0);
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Loan loan) {
                releases.add(loan.release);
                arguments[i] = loan.value;
            }
        }
        try {
            return context.requireFunction("DllCall").call(arguments) instanceof ScriptArray values ? values : null;
        } finally {
            releases.forEach(Runnable::run);
        }
    }

    /** A null pointer in place of the empty text or {@code Default}. */
    public static Object orNull(Object text) {
        return text instanceof Keyword || Values.toText(text).isEmpty() ? Keyword.NULL : text;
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

    /** The layout in a constant of the standard includes. */
    public static String layout(ScriptContext context, String constant) {
        if (context.constant(constant) instanceof String layout) {
            return layout;
        }
        throw new ScriptError("this call needs the constant $" + constant + ", which no running plugin provides");
    }

    /** Room for what a call puts out. If it is {@code sized}, its first field says how large it is. */
    public static NativeStruct room(ScriptContext context, String layout, boolean sized) {
        NativeStruct struct = context.service(NativeMemory.class).create(context, layout);
        if (sized) {
            struct.setValue(1, struct.size());
        }
        return struct;
    }

    /** A field of a struct by its name or number, or 0. */
    public static Object field(ScriptContext context, Object struct, Object field) {
        if (!(struct instanceof NativeStruct known)) {
            return 0;
        }
        return field instanceof Integer number ? known.values().get(number - 1) : known.get(context, (String) field);
    }

    /** All fields of a struct. */
    public static ScriptArray fields(Object struct) {
        return ScriptArray.copyOf(((NativeStruct) struct).values());
    }
}
