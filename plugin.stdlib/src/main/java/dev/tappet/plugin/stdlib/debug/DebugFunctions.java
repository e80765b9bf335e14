package dev.tappet.plugin.stdlib.debug;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.HexFormat;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Debug.au3. Apart from the set-up, its functions leave the caller's {@code @error} and {@code @extended} alone. */
@Component(service = FunctionLibrary.class)
public final class DebugFunctions implements FunctionLibrary {
    static final String INCLUDE = "Debug.au3";
    private static final int LAST_TYPE = 6;
    private static final int NO_SESSION = 3;
    private static final int ASSERTION_BOX = 0x1010;

    @Builtin(name = "_DebugSetup", include = INCLUDE, doc = """
            Starts a debug session and returns its type. Without one, the other Debug functions report nothing.
            type is 2 for the console, 3 for message boxes, 4 for the file, or the name of a function that takes the text. @error: 1000 already started, 2 bad type, 3 bad function.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "@AutoItVersion", "FileWrite", "OnAutoItExitRegister"},
            optional = "MsgBox")
    @Support(level = PARTIAL, lacks = "The types 1, 5 and 6 write to standard error, and open no window.")
    public int setUp(
            ScriptContext context,
            @Default("AutoIt Debug Report") Object title,
            @Default("False") boolean describeSystem,
            @Default("1") Object type,
            @Default("") Object file,
            @Default("False") boolean withTime) {
        DebugReport debugReport = DebugReport.of(context);
        boolean named = type instanceof String;
        int chosen = named ? DebugReport.CALLBACK : Defaults.intOr(type, 1);
        if (debugReport.type() != 0) {
            return context.fail(1000, debugReport.type());
        } else if (named ? context.function(type) == null : chosen < 1 || chosen > LAST_TYPE) {
            return context.fail(named ? 3 : 2, 0);
        } else if (named) {
            context.call("OnAutoItExitRegister", type);
        }
        debugReport.start(
                chosen,
                Defaults.textOr(title, "AutoIt Debug Report"),
                named ? type : Defaults.textOr(file, ""),
                withTime);
        if (describeSystem) {
            debugReport.report(describeSystem(context) + DebugReport.LINE_END);
        }
        return chosen;
    }

    @Builtin(
            name = "_DebugBugReportEnv",
            include = INCLUDE,
            doc = "Returns the versions and the script's path, for a bug report.")
    @Needs("@AutoItVersion")
    public String describeSystem(ScriptContext context) {
        context.keepError();
        return "AutoIt: " + context.call("@AutoItVersion") + " (Tappet on Java " + Runtime.version() + "), OS: "
                + System.getProperty("os.name") + "/" + System.getProperty("os.version") + "/"
                + System.getProperty("os.arch")
                + DebugReport.LINE_END + "  Script: " + context.script() + DebugReport.LINE_END;
    }

    @Builtin(name = "_DebugOut", include = INCLUDE, doc = """
            Reports a string, a number or a Bool on a line of its own.
            Returns 1, or 0 and @error: 1 another type, 3 no session.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "FileWrite"},
            optional = "MsgBox")
    public int out(ScriptContext context, Object value) {
        context.keepError();
        if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
            return context.fail(1, 0, 0);
        }
        return DebugReport.of(context).report(Values.toText(value) + DebugReport.LINE_END) == 1
                ? 1
                : context.fail(NO_SESSION, 0, 0);
    }

    @Builtin(name = "_DebugReport", include = INCLUDE, doc = """
            Reports text as it is. lastError adds Windows' last error, where there is one, and ends the line.
            With exit, the script then ends. Returns 1, or 0 if there is no session.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "FileWrite"},
            optional = {"MsgBox", "_WinAPI_GetLastError", "_WinAPI_GetLastErrorMessage"})
    public int report(
            ScriptContext context, String text, @Default("False") boolean lastError, @Default("False") boolean exit) {
        context.keepError();
        DebugReport debugReport = DebugReport.of(context);
        if (debugReport.type() == 0) {
            return 0;
        }
        debugReport.report(lastError ? text + lastError(context) + DebugReport.LINE_END : text);
        if (exit) {
            context.exit(0);
        }
        return 1;
    }

    @Builtin(name = "_DebugReportEx", include = INCLUDE, doc = """
            Reports a failed DllCall, given as "library|function", in words that depend on @error.
            Other text, and the other arguments, are as for _DebugReport.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "FileWrite"},
            optional = {"MsgBox", "_WinAPI_GetLastError", "_WinAPI_GetLastErrorMessage"})
    public int reportCall(
            ScriptContext context, String call, @Default("False") boolean lastError, @Default("False") boolean exit) {
        context.keepError();
        List<String> parts = Texts.split(call, "|");
        String library = parts.get(0) + ".dll" + DebugReport.LINE_END;
        String text = parts.size() < 2
                ? call
                : switch (context.error()) {
                    case 0 -> ">>> Bad return from " + parts.get(1) + " in " + library;
                    case 1 -> ">>> Unable to open " + library;
                    case 3 -> ">>> Unable to find " + parts.get(1) + " in " + library;
                    default -> call;
                };
        return report(context, text, lastError, exit);
    }

    @Builtin(name = "_DebugReportVar", include = INCLUDE, doc = """
            Reports a value under a name, with its type and the line of the call. withStatus adds @error and @extended.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "FileWrite"},
            optional = "MsgBox")
    public int reportVariable(
            ScriptContext context,
            String name,
            Object value,
            @Default("False") boolean withStatus,
            @Default("Default") Object line) {
        context.keepError();
        int error = context.error();
        Object extended = context.extended();
        if (DebugReport.of(context).type() == 0) {
            return 0;
        }
        String status = DebugReport.LINE_END + "\t@error=" + error + " @extended=0x"
                + HexFormat.of().withUpperCase().toHexDigits(Values.toInt(extended));
        String text = heading(context, line, value) + name + Dumps.content(context, value) + (withStatus ? status : "");
        context.setError(error);
        context.setExtended(extended);
        return DebugReport.of(context).report(text + DebugReport.LINE_END);
    }

    @Builtin(name = "_DebugReportData", include = INCLUDE, doc = """
            Reports a 1D or 2D array as a table, an untitled string as a line, and anything else as _DebugReportVar does.
            range is "rows|columns", each as "last", "first:" or "first:last". flags adds up 1 to transpose, 2 to align
            right and 64 to leave out row numbers. headers names the columns, separated by | or the given separator.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "FileWrite"},
            optional = "MsgBox")
    public int reportData(
            ScriptContext context,
            Object value,
            @Default("Default") Object title,
            @Default("") Object range,
            @Default("0") Object flags,
            @Default("|") Object separator,
            @Default("") Object headers) {
        context.keepError();
        if (value instanceof String text && title == Keyword.DEFAULT) {
            return DebugReport.of(context).report(text + DebugReport.LINE_END);
        }
        if (!(value instanceof ScriptArray array) || array.dimensions() < 1 || array.dimensions() > 2) {
            return reportVariable(context, Values.toText(title), value, false, Keyword.DEFAULT);
        }
        String names = Defaults.textOr(headers, "");
        List<String> columns = names.isEmpty()
                ? List.of()
                : Texts.split(names, separator instanceof String between && names.contains(between) ? between : "|");
        String table = TableDump.of(array, Defaults.textOr(range, ""), Defaults.intOr(flags, 0), columns);
        return DebugReport.of(context)
                .report(heading(context, Keyword.DEFAULT, value) + Defaults.textOr(title, "") + " "
                        + Dumps.bounds(array) + DebugReport.LINE_END + table + DebugReport.LINE_END);
    }

    @Builtin(name = "_Assert", include = INCLUDE, doc = """
            Evaluates a condition given as text, and returns its value.
            If it is false, a debug session reports that. Without a session a message box does, and unless exit is False
            the script ends with exitCode.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "Execute", "FileWrite"},
            optional = "MsgBox")
    public Object check(
            ScriptContext context,
            String condition,
            @Default("True") Object exit,
            @Default("0x7FFFFFFF") Object exitCode,
            @Default("Default") Object line) {
        context.keepError();
        Object result = context.call("Execute", condition);
        if (!Values.toBoolean(result)) {
            String message = "Assertion Failed (Line " + lineOf(context, line) + "): " + condition;
            if (DebugReport.of(context).report(message + DebugReport.LINE_END) == 0) {
                alert(context, message);
                if (Defaults.flagOr(exit, true)) {
                    context.exit(Defaults.intOr(exitCode, Integer.MAX_VALUE));
                }
            }
        }
        return result;
    }

    private static void alert(ScriptContext context, String message) {
        if (context.function("MsgBox") == null) {
            context.call("ConsoleWriteError", message + DebugReport.LINE_END);
        } else {
            context.call("MsgBox", ASSERTION_BOX, "AutoIt Assert", message);
        }
    }

    private static String lastError(ScriptContext context) {
        if (context.function("_WinAPI_GetLastErrorMessage") == null) {
            return "";
        }
        return " LastError = " + context.call("_WinAPI_GetLastError") + " : ("
                + context.call("_WinAPI_GetLastErrorMessage") + ")";
    }

    private static String heading(ScriptContext context, Object line, Object value) {
        return "@@ Debug(" + lineOf(context, line) + ") : " + Dumps.type(context, value) + " -> ";
    }

    private static String lineOf(ScriptContext context, Object given) {
        return Values.toText(given == Keyword.DEFAULT ? (Object) context.currentLine() : given);
    }
}
