package dev.tappet.plugin.winapi;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The functions of WinAPIError.au3 that leave {@code @error} alone or show a message. */
@Needs(value = "DllCall", services = NativeMemory.class)
@Component(service = FunctionLibrary.class)
public final class ErrorFunctions implements FunctionLibrary {
    private static final String INCLUDE = "WinAPIError.au3";
    private static final int SYSTEM_MODAL = 0x1000;
    private static final int ERROR_ICON = 0x10;
    private static final int INFORMATION_ICON = 0x40;

    @Needs("kernel32!GetLastError")
    @Builtin(
            name = "_WinAPI_GetLastError",
            include = INCLUDE,
            doc = "Returns the code of the last failure of a DLL's function, and leaves @error and @extended.")
    public Object lastError(ScriptContext context, @Nullable Object error, @Nullable Object extended) {
        return keeping(context, () -> Wrapping.lastError(context));
    }

    @Needs("kernel32!SetLastError")
    @Builtin(
            name = "_WinAPI_SetLastError",
            include = INCLUDE,
            doc = "Sets what _WinAPI_GetLastError returns, and leaves @error and @extended.")
    public Object setLastError(ScriptContext context, int code, @Nullable Object error, @Nullable Object extended) {
        return keeping(
                context,
                () -> Wrapping.ignoring(
                        context, Keyword.NULL, Wrapping.call(context, "none kernel32!SetLastError", "dword", code)));
    }

    @Needs({"kernel32!GetLastError", "kernel32!FormatMessageW"})
    @Builtin(
            name = "_WinAPI_GetLastErrorMessage",
            include = INCLUDE,
            doc = "Returns what the last failure of a DLL's function means, and leaves @error and @extended.")
    public Object lastMessage(ScriptContext context, @Nullable Object error, @Nullable Object extended) {
        return keeping(context, () -> messageOf(context, Wrapping.lastError(context), 0));
    }

    @Needs({"MsgBox", "kernel32!GetLastError", "kernel32!FormatMessageW"})
    @Builtin(
            name = "_WinAPI_ShowLastError",
            include = INCLUDE,
            doc =
                    "Shows the last failure of a DLL's function, and ends the script if it is to abort and there was one.")
    public Object showLastError(
            ScriptContext context,
            @Default("") String text,
            @Default("False") boolean aborts,
            @Default("0") int language) {
        return keeping(context, () -> {
            int code = Values.toInt(Wrapping.lastError(context));
            context.call(
                    "MsgBox",
                    code == 0 ? INFORMATION_ICON : ERROR_ICON,
                    code,
                    (text.isBlank() ? "" : text + "\r\n\r\n") + messageOf(context, code, language));
            if (aborts && code != 0) {
                context.exit(code);
            }
            return 1;
        });
    }

    @Needs("MsgBox")
    @Builtin(name = "_WinAPI_MsgBox", include = INCLUDE, doc = "Shows a message.")
    public int show(ScriptContext context, int flags, String title, String text) {
        context.call("MsgBox", flags, title, text + "      ");
        return 0;
    }

    @Needs("MsgBox")
    @Builtin(name = "_WinAPI_ShowMsg", include = INCLUDE, doc = "Shows a piece of information.")
    public int inform(ScriptContext context, String text) {
        return show(context, SYSTEM_MODAL, "Information", text);
    }

    @Needs("MsgBox")
    @Builtin(
            name = "_WinAPI_ShowError",
            include = INCLUDE,
            doc = "Shows an error, and unless told otherwise ends the script.")
    public int complain(ScriptContext context, String text, @Default("True") boolean exits) {
        show(context, SYSTEM_MODAL, "Error", text);
        if (exits) {
            context.exit(0);
        }
        return 0;
    }

    private static String messageOf(ScriptContext context, Object code, int language) {
        Object message = Wrapping.call(
                        context,
                        "dword kernel32!FormatMessageW",
                        "dword",
                        0x1200,
                        "ptr",
                        0,
                        "dword",
                        code,
                        "dword",
                        language,
                        "wstr",
                        "",
                        "dword",
                        4096,
                        "ptr",
                        0)
                .get(5);
        Wrapping.call(context, "none kernel32!SetLastError", "dword", code);
        return Values.toText(message).stripTrailing();
    }

    private static Object keeping(ScriptContext context, Supplier<Object> work) {
        context.keepError();
        int error = context.error();
        Object extended = context.extended();
        Object result = work.get();
        context.setError(error);
        context.setExtended(extended);
        return result;
    }
}
