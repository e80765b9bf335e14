package dev.tappet.api.dll;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names of DLLs' functions, the last error, and what the methods that are made from a {@link Dll} call. */
public final class Dlls {
    private static final Set<String> PARTS_OF_WINDOWS =
            Set.of(("advapi32 bcrypt comctl32 comdlg32 credui crypt32 dbghelp"
                            + " dnsapi dwmapi gdi32 gdiplus imm32 iphlpapi kernel32 mpr msimg32 msvcrt netapi32 ntdll ole32 oleacc"
                            + " oleaut32 powrprof psapi rpcrt4 secur32 sensapi setupapi sfc shcore shell32 shlwapi urlmon user32"
                            + " userenv uxtheme version winhttp wininet winmm winspool wintrust ws2_32 wsock32 wtsapi32")
                    .split(" ", -1));

    private Dlls() {}

    /** {@code user32} for {@code C:\Windows\System32\USER32.dll}. */
    public static String stem(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        String stem = name.endsWith(".dll") || name.endsWith(".drv") ? name.substring(0, name.length() - 4) : name;
        return switch (stem) {
            case "kernelbase" -> "kernel32";
            case "ucrtbase" -> "msvcrt";
            default -> stem;
        };
    }

    public static boolean isPartOfWindows(String stem) {
        return PARTS_OF_WINDOWS.contains(stem);
    }

    /** What a lookup in the index gives for a function as {@code DllCall} names it, which may leave out the {@code A}. */
    public static <T> @Nullable T find(String stem, String function, Function<String, @Nullable T> lookup) {
        T exact = lookup.apply(stem + '!' + function);
        return exact == null ? lookup.apply(stem + '!' + function + 'A') : exact;
    }

    public static int lastError(ScriptContext context) {
        return context.state(LastError.class, LastError::new).code;
    }

    public static void setLastError(ScriptContext context, int code) {
        context.state(LastError.class, LastError::new).code = code;
    }

    /** Calls a pointer to a function that takes and gives integers or pointers. It needs {@code DllCallAddress}. */
    public static long callBack(ScriptContext context, long function, long... arguments) {
        List<Object> all = new ArrayList<>(List.of("lresult", function));
        for (long argument : arguments) {
            all.addAll(List.of("lparam", argument));
        }
        if (context.call("DllCallAddress", all.toArray()) instanceof ScriptArray results) {
            return Values.toLong(results.get(0));
        }
        throw new DllError(DllError.NO_ACCESS, "it was given a pointer to no function");
    }

    /** Keeps something, and returns its handle. */
    public static long open(ScriptContext context, Object resource) {
        long handle = context.service(Handles.class)
                .open(context, resource, resource.getClass())
                .address();
        DllError.check(handle != 0, DllError.NOT_ENOUGH_MEMORY);
        return handle;
    }

    /** What a handle stands for. A bad one fails the call. */
    public static <T> T held(ScriptContext context, long handle, Class<T> type) {
        return DllError.require(context.service(Handles.class).find(context, handle, type), DllError.INVALID_HANDLE);
    }

    /** Closes a handle, and returns true. A bad one fails the call. */
    public static boolean close(ScriptContext context, long handle, Class<?> type) {
        DllError.check(context.service(Handles.class).close(context, handle, type), DllError.INVALID_HANDLE);
        return true;
    }

    /** The file that a script means. A path that can name none fails the call. */
    public static Path file(ScriptContext context, String path) {
        return DllError.require(context.resolve(path), DllError.PATH_NOT_FOUND);
    }

    public static long integer(Object[] arguments, int index) {
        if (index >= arguments.length) {
            return 0;
        }
        return arguments[index] instanceof Buffer buffer ? buffer.address() : Values.toLong(arguments[index]);
    }

    public static double real(Object[] arguments, int index) {
        return index < arguments.length ? Values.toDouble(arguments[index]) : 0;
    }

    public static Text pointer(ScriptContext context, Object[] arguments, int index, boolean wide) {
        return new Text(
                index < arguments.length && arguments[index] instanceof Buffer buffer
                        ? buffer
                        : new Buffer(context, integer(arguments, index), null, wide),
                wide);
    }

    public static Object[] rest(Object[] arguments, int first) {
        return Arrays.copyOfRange(arguments, Math.min(first, arguments.length), arguments.length);
    }

    /** Sets the last error for what a function threw, and returns {@code result}. */
    public static long failed(ScriptContext context, String function, Exception cause, long result) {
        DllError error = translate(cause);
        setLastError(context, error.code());
        if (error.getMessage() != null) {
            context.warnOnce(function + " failed: " + error.getMessage());
        }
        return result;
    }

    private static DllError translate(Exception cause) {
        if (cause instanceof DllError error) {
            return error;
        } else if (cause instanceof IOException trouble) {
            return new DllError(DllError.codeOf(trouble));
        } else if (cause instanceof UncheckedIOException trouble) {
            return translate(Objects.requireNonNull(trouble.getCause()));
        } else if (cause instanceof SystemException refusal) {
            return new DllError(refusal.code());
        } else if (cause instanceof VanishedException) {
            return new DllError(DllError.INVALID_WINDOW);
        } else if (cause instanceof RefusedException) {
            return new DllError(DllError.ACCESS_DENIED, cause.getMessage());
        } else if (cause instanceof NoDesktopException missing) {
            return new DllError(DllError.ACCESS_DENIED, missing.explanation());
        }
        throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }

    private static final class LastError implements RunState {
        int code;

        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
