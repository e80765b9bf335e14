package dev.tappet.lang.engine;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.PluginId;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.lang.runtime.CodeSource.Call;
import dev.tappet.lang.runtime.RecursionTooDeep;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.RunEnvironment;
import dev.tappet.lang.runtime.UndeclaredVariable;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user why a script failed: where, what, how it got there, and the next step.
 *
 * <pre>
 * login.au3:12:5: error: unknown function WinActivat
 *    12 |     WinActivat("Notepad")
 *       |     ^
 *   in LogIn (login.au3:12)
 *   in the main script (login.au3:3)
 *   hint: did you mean WinActivate?
 * </pre>
 */
final class ErrorReport {
    private static final int WIDEST_EXCERPT = 120;
    private static final int MOST_CALLS = 12;

    private final Run run;
    private final RunSettings settings;
    private final PluginView plugins;

    ErrorReport(Run run, RunSettings settings, PluginView plugins) {
        this.plugins = plugins;
        this.run = run;
        this.settings = settings;
    }

    /** The place in the script where a stack stands, or {@code null} if that is outside it. */
    @Nullable
    Diagnostic placeOf(StackTraceElement[] stack) {
        List<Call> calls = run.code().calls(stack);
        return calls.isEmpty() ? null : diagnostic(calls.get(0).position(), "");
    }

    /** Returns the gist of what it has printed. */
    Diagnostic print(Throwable failure) {
        List<Call> calls = run.code().calls(failure.getStackTrace());
        ScriptError error = explain(failure, calls);
        Position position = position(failure, calls);
        boolean forEditor = settings.flags().contains(RunSettings.Flag.ERROR_STD_OUT);
        List<String> lines = new ArrayList<>();
        lines.add(
                forEditor
                        ? '"' + position.file().fullName() + "\" (" + position.statementLine() + ") : ==> "
                                + error.getMessage()
                        : position + ": error: " + error.getMessage());
        addExcerpt(position, lines);
        addCalls(calls, lines);
        if (error.hint() != null) {
            lines.add("  hint: " + error.hint());
        }
        if (settings.flags().contains(RunSettings.Flag.DEBUG)) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            lines.addAll(trace.toString().lines().toList());
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(printable(line)).append(System.lineSeparator()));
        RunEnvironment.print(run.out(), "");
        RunEnvironment.print(forEditor ? run.out() : run.err(), text.toString());
        return diagnostic(position, error.getMessage());
    }

    private static Diagnostic diagnostic(Position at, String message) {
        return new Diagnostic(Diagnostic.Severity.ERROR, at.file().name(), at.line(), at.column(), message);
    }

    private Position position(Throwable failure, List<Call> calls) {
        if (failure instanceof SyntaxError error) {
            return error.position();
        } else if (!calls.isEmpty()) {
            return calls.get(0).position();
        }
        Position loop = run.latestLoop();
        if (loop != null) {
            return loop;
        }
        return new SourceFile(
                        String.valueOf(run.script().getFileName()), run.script().toString(), "")
                .at(1, 1);
    }

    private ScriptError explain(Throwable failure, List<Call> calls) {
        if (failure instanceof UndeclaredVariable undeclared) {
            return new ScriptError(undeclared.getMessage(), variableHint(undeclared.name(), calls));
        } else if (failure instanceof ScriptError error) {
            return error;
        } else if (failure instanceof StackOverflowError) {
            return new RecursionTooDeep();
        } else if (failure instanceof OutOfMemoryError) {
            return new ScriptError(
                    "out of memory: scripts here have " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB, and one string or binary value at most 2 GB",
                    "look for a value that grows without end, or allow more with TAPPET_JAVA_OPTS=-Xmx8g");
        }
        String detail = failure.getMessage() == null ? "" : ": " + failure.getMessage();
        PluginId plugin = plugins.blame(failure.getStackTrace());
        return new ScriptError(
                "a fault in " + (plugin == null ? "Tappet" : "plugin " + plugin) + ", not in the script ("
                        + failure.getClass().getSimpleName() + detail + ")",
                "run again with --debug, and report what that prints");
    }

    private @Nullable String variableHint(String name, List<Call> calls) {
        List<String> known = run.globals().declaredNames();
        FunctionDefinition function = calls.isEmpty() ? null : calls.get(0).function();
        for (Node node : Node.flatten(Node.join(function))) {
            Expr.Variable declared = Node.declaredBy(node);
            if (declared != null) {
                known.add(declared.name());
            }
        }
        return run.visibleNames().hintForVariable(name, known);
    }

    private static void addExcerpt(Position position, List<String> lines) {
        String line = position.file().line(position.line());
        if (line.isBlank()) {
            return;
        }
        int caret = Math.min(position.column() - 1, line.length());
        int start = line.length() <= WIDEST_EXCERPT ? 0 : Math.max(0, caret - WIDEST_EXCERPT / 2);
        int end = Math.min(line.length(), start + WIDEST_EXCERPT);
        String before = ((start > 0 ? "..." : "") + line.substring(start, caret)).replace("\t", "    ");
        String after = line.substring(caret, end).replace("\t", "    ") + (end < line.length() ? "..." : "");
        String number =
                " ".repeat(Math.max(0, 5 - String.valueOf(position.line()).length())) + position.line();
        lines.add(number + " | " + before + after);
        lines.add(" ".repeat(number.length()) + " | " + " ".repeat(before.codePointCount(0, before.length())) + "^");
    }

    private static void addCalls(List<Call> calls, List<String> lines) {
        if (calls.isEmpty() || calls.get(0).function() == null) {
            return;
        }
        int shown = 0;
        String previous = "";
        for (Call call : calls) {
            FunctionDefinition function = call.function();
            Position at = call.position();
            String line = "  in " + (function == null ? "the main script" : function.name()) + " ("
                    + at.file().name() + ":" + at.line() + ")";
            if (!line.equals(previous) && ++shown > MOST_CALLS) {
                lines.add("  ...");
                return;
            }
            if (line.equals(previous)) {
                lines.set(lines.size() - 1, line + ", repeatedly");
            } else {
                lines.add(line);
            }
            previous = line;
        }
    }

    /** A script's text must not drive the terminal. */
    static String printable(String line) {
        StringBuilder safe = new StringBuilder(line);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i)) && safe.charAt(i) != '\t') {
                safe.setCharAt(i, '?');
            }
        }
        return safe.toString();
    }
}
