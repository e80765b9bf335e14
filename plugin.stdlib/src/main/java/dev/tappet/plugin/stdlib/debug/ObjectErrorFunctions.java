package dev.tappet.plugin.stdlib.debug;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.util.HexFormat;
import org.osgi.service.component.annotations.Component;

/** Sends the errors of objects to the debug session. */
@Component(service = FunctionLibrary.class)
public final class ObjectErrorFunctions implements FunctionLibrary {
    private static final int QUERY = -1;

    @Builtin(name = "_DebugCOMError", include = DebugFunctions.INCLUDE, doc = """
            With level 1, COM errors are reported to the debug session, and end the script only if exit is set.
            Level 0 turns that off, and -1 puts the level in @error and exit in @extended. Returns 1, or 0 and @error:
            1 bad level, 2 the script has its own handler, 3 no session.""")
    @Needs(
            value = {"ConsoleWrite", "ConsoleWriteError", "FileWrite", "ObjEvent"},
            optional = "MsgBox")
    public int reportErrors(ScriptContext context, @Default("1") Object level, @Default("False") boolean exit) {
        int wanted = Defaults.intOr(level, 1);
        if (DebugReport.of(context).type() == 0) {
            return context.fail(3, 0);
        } else if (wanted < QUERY || wanted > 1) {
            return context.fail(1, 0);
        }
        Reporter reporter = context.state(Reporter.class, () -> new Reporter(context));
        boolean wasOn = reporter.on;
        if (wanted == QUERY) {
            return context.fail(wasOn ? 1 : 0, reporter.exits ? 1 : 0, 1);
        } else if (wanted == 0) {
            reporter.close();
            return context.fail(0, wasOn ? 0 : 3, 1);
        } else if (!context.call("ObjEvent", "AutoIt.Error").equals("")) {
            return context.fail(2, 0);
        }
        reporter.on = true;
        reporter.exits = exit;
        context.onObjectError(reporter::report);
        return context.fail(0, wasOn ? 2 : 1, 1);
    }

    private static final class Reporter implements RunState {
        private final ScriptContext context;
        private boolean on;
        private boolean exits;

        Reporter(ScriptContext context) {
            this.context = context;
        }

        boolean report(ObjectError error) {
            if (!on) {
                return false;
            }
            DebugReport.of(context)
                    .report(String.join(
                                    DebugReport.LINE_END + "\t",
                                    "COM Error encountered in "
                                            + context.script().getFileName() + " (" + context.currentLine() + ") :",
                                    "Number        \t= " + hex(error.number()) + " (" + error.number() + ")",
                                    "Description   \t= " + error.description(),
                                    "Source        \t= " + error.source(),
                                    "Retcode       \t= " + hex(error.code()))
                            + DebugReport.LINE_END);
            if (exits) {
                context.exit(0);
            }
            return true;
        }

        @Override
        public boolean inUse() {
            return on;
        }

        @Override
        public void close() {
            on = false;
        }

        private static String hex(int number) {
            return "0x" + HexFormat.of().withUpperCase().toHexDigits(number);
        }
    }
}
