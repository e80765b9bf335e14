package dev.tappet.lang.intrinsics;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.Run;
import org.osgi.service.component.annotations.Component;

/** Calls, and the status that they leave. The compiler inlines the macros, except within expanded strings. */
@Component(service = FunctionLibrary.class)
public final class CallFunctions implements FunctionLibrary {
    private static final int BAD_CALL_ERROR = 0xDEAD;
    private static final int BAD_CALL_EXTENDED = 0xBEEF;

    @Builtin(
            name = "Call",
            doc = "Calls a function given by name or as a value, and returns its result. One array whose first "
                    + "element is \"CallArgArray\" stands for its other elements. An unknown name or a wrong number "
                    + "of arguments gives 0 with @error 0xDEAD and @extended 0xBEEF.")
    public Object call(ScriptContext context, Object function, Reference... arguments) {
        Object[] passed = arguments;
        if (arguments.length == 1
                && arguments[0].get() instanceof ScriptArray list
                && list.hasIndex(0)
                && Values.toText(list.get(0)).equalsIgnoreCase("CallArgArray")) {
            passed = list.asList().subList(1, list.size()).toArray();
        }
        ScriptFunction callee = context.function(function);
        if (callee == null || !callee.accepts(passed.length)) {
            return context.fail(BAD_CALL_ERROR, BAD_CALL_EXTENDED, 0);
        }
        return callee.call(passed);
    }

    @Builtin(
            name = "FuncName",
            doc = "Returns the name of a function value, in upper case. For any other value, \"\" with @error 1.")
    public String functionName(ScriptContext context, Object function) {
        return function instanceof ScriptFunction value ? value.name() : context.fail(1, "");
    }

    @Builtin(
            name = "SetError",
            doc = "Sets @error and @extended, and returns the third argument. The caller of the current function "
                    + "sees them if this is the last call that the function makes.")
    public Object setError(ScriptContext context, int code, @Default("0") int extended, @Default("1") Object result) {
        ((Run) context).setStatusForCaller(code, extended);
        return result;
    }

    @Builtin(
            name = "SetExtended",
            doc = "Sets @extended, clears @error, and returns the second argument. The caller of the current "
                    + "function sees it if this is the last call that the function makes.")
    public Object setExtended(ScriptContext context, int code, @Default("1") Object result) {
        return setError(context, 0, code, result);
    }

    @Macro(name = "error", doc = "The error code of the last call, or 0. Every call clears it first.")
    public int error(ScriptContext context) {
        return context.error();
    }

    @Macro(name = "extended", doc = "A second result of the last call, or 0. Every call clears it first.")
    public Object extended(ScriptContext context) {
        return context.extended();
    }

    @Macro(name = "NumParams", doc = "How many arguments the current function was given.")
    public int argumentCount(ScriptContext context) {
        Frame frame = ((Run) context).frame();
        return frame == null ? 0 : frame.argumentCount();
    }

    @Macro(name = "ScriptLineNumber", doc = "The number of the current line. As a default, the caller's.")
    public int lineNumber(ScriptContext context) {
        return ((Run) context).currentLine();
    }
}
