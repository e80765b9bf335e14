package dev.tappet.lang.intrinsics;

import static dev.tappet.api.Support.Level.NONE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.lang.runtime.ExitState;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.UserFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The run itself: its options, its timers and its end. */
@Component(service = FunctionLibrary.class)
@Option(
        name = "TrayBreak",
        initial = "1",
        doc = "What Break was last given.",
        support = @Support(level = NONE, lacks = "Nothing heeds it."))
@Option(name = "MustDeclareVars", initial = "0", doc = "With 1, a variable must be declared before it is assigned.")
@Option(
        name = "ExpandVarStrings",
        initial = "0",
        doc = "With 1, $name$ and @macro@ in a string literal stand for their values.")
@Option(
        name = "ExpandEnvStrings",
        initial = "0",
        doc = "With 1, %name% in a string literal stands for an environment variable.")
@Option(
        name = "SetExitCode",
        initial = "0",
        doc = "With 1, the exit code tells which fatal error ended the script.",
        support = @Support(level = NONE, lacks = "Every fatal error gives the exit code 1."))
public final class RunFunctions implements FunctionLibrary {
    private static final int ADLIB_MILLISECONDS = 250;

    @Builtin(
            name = "AutoItSetOption",
            aliases = "Opt",
            doc = "Returns a setting, and with a value also changes it. Default restores its initial value. "
                    + "An unknown option gives 0 with @error 1.")
    public Object option(ScriptContext context, String option, @Nullable Object value) {
        Run run = (Run) context;
        Object previous = run.options().get(option);
        if (previous == null) {
            return context.fail(1, 0);
        } else if (value != null) {
            run.options().set(option, value);
        }
        return previous;
    }

    @Builtin(
            name = "AdlibRegister",
            doc =
                    "Calls one of the script's functions every so many milliseconds, between statements and during "
                            + "waits. Returns 1, with @extended 1 if only its period changed, or 0 if there is no such function.")
    public int registerAdlib(ScriptContext context, Object function, @Default("250") int milliseconds) {
        Run run = (Run) context;
        UserFunction handler = run.functions().findOwn(function);
        if (handler == null) {
            return 0;
        }
        return registered(
                context, run.adlibs().register(handler, milliseconds < 0 ? ADLIB_MILLISECONDS : milliseconds));
    }

    @Builtin(
            name = "AdlibUnRegister",
            doc = "Stops calling a function that AdlibRegister was given, by default the latest. "
                    + "Returns how many are still registered.")
    public int unregisterAdlib(ScriptContext context, @Nullable Object function) {
        Run run = (Run) context;
        UserFunction handler = function == null ? null : run.functions().findOwn(function);
        if (handler != null) {
            run.adlibs().unregister(handler.name());
        } else if (function == null) {
            run.adlibs().unregisterLatest();
        }
        return run.adlibs().count();
    }

    @Builtin(
            name = "OnAutoItExitRegister",
            doc = "Calls one of the script's functions when the script ends, however it does; the last registered "
                    + "runs first. Returns 1, with @extended 1 if it already was, or 0 if there is no such function.")
    public int registerExit(ScriptContext context, Object function) {
        Run run = (Run) context;
        UserFunction handler = run.functions().findOwn(function);
        return handler == null ? 0 : registered(context, run.exitState().register(handler.name()));
    }

    @Builtin(
            name = "OnAutoItExitUnRegister",
            doc = "Undoes OnAutoItExitRegister. Returns 1, or 0 if the function was not registered.")
    public int unregisterExit(ScriptContext context, Object function) {
        Run run = (Run) context;
        UserFunction handler = run.functions().findOwn(function);
        return handler != null && run.exitState().unregister(handler.name()) ? 1 : 0;
    }

    @Builtin(name = "Break", doc = "With 0, forbids the user to end the script, and with 1 allows it. Returns 1.")
    @Support(level = NONE, lacks = "The tray's menu keeps its Exit, and Ctrl+C still ends the script.")
    public int allowBreak(ScriptContext context, int mode) {
        ((Run) context).options().set("TrayBreak", mode);
        return 1;
    }

    @Macro(name = "exitCode", doc = "Within an exit function, the code with which the script is ending.")
    public int exitCode(ScriptContext context) {
        return ending(context, "@exitCode").code();
    }

    @Macro(
            name = "exitMethod",
            doc =
                    "Within an exit function, how the script ended: 0 by reaching its end, 1 by Exit, 2 by being stopped.")
    public int exitMethod(ScriptContext context) {
        return ending(context, "@exitMethod").method().code();
    }

    private static int registered(ScriptContext context, boolean isNew) {
        context.setExtended(isNew ? 0 : 1);
        return 1;
    }

    private static ExitState ending(ScriptContext context, String macro) {
        ExitState exitState = ((Run) context).exitState();
        if (!exitState.hasBegun()) {
            throw new ScriptError(macro + " exists only while exit functions run", "see OnAutoItExitRegister");
        }
        return exitState;
    }
}
