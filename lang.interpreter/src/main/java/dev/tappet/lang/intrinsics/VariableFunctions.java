package dev.tappet.lang.intrinsics;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.GrowingText;
import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.syntax.Names;
import org.osgi.service.component.annotations.Component;

/** Variables and code by name. The compiler gives a function that mentions one of these a {@link Frame}. */
@Component(service = FunctionLibrary.class)
public final class VariableFunctions implements FunctionLibrary {
    private static final int FORCE_LOCAL = 1;
    private static final int FORCE_GLOBAL = 2;
    private static final int MUST_EXIST = 4;

    @Builtin(
            name = "Eval",
            doc = "Returns the value of the variable with this name, given without its $. "
                    + "If there is none, returns \"\" with @error 1.")
    public Object eval(ScriptContext context, String name) {
        Cell variable = ((Run) context).variable(name);
        return variable == null ? context.fail(1, "") : variable.get();
    }

    @Builtin(
            name = "IsDeclared",
            doc = "Tells whether a variable with this name, given without its $, exists: "
                    + "-1 for a local, 1 for a global, 0 for neither.")
    public int isDeclared(ScriptContext context, String name) {
        Run run = (Run) context;
        if (run.local(name) != null) {
            return -1;
        }
        return run.globals().find(name) == null ? 0 : 1;
    }

    @Builtin(
            name = "Assign",
            doc = "Assigns the variable with this name, given without its $, making it if need be, and returns 1. "
                    + "Flags add up: 1 a local, 2 a global, 4 only if it exists. Returns 0 with @error 1 for a bad "
                    + "name or a constant, and with @error 2 if it must exist and does not.")
    public int assign(ScriptContext context, String name, Object value, @Default("0") int flag) {
        if (!Names.isWord(name)) {
            return context.fail(1, 0);
        }
        Run run = (Run) context;
        int flags = Math.max(flag, 0);
        Frame frame = run.frame();
        boolean global =
                frame == null || frame.layout().isTopLevel() || (flags & (FORCE_LOCAL | FORCE_GLOBAL)) == FORCE_GLOBAL;
        Cell variable =
                global ? run.globals().find(name) : (flags & FORCE_LOCAL) != 0 ? run.local(name) : run.variable(name);
        if (variable != null) {
            try {
                variable.set(value);
            } catch (ScriptError constant) {
                return context.fail(1, 0);
            }
        } else if ((flags & MUST_EXIST) != 0) {
            return context.fail(2, 0);
        } else if (global || frame == null) {
            run.globals().variable(name).set(value);
        } else {
            Cell local = Variable.parameter("", 0, name);
            local.set(value);
            Frame.put(local, frame, frame.layout().slot(Names.key(name)));
        }
        return 1;
    }

    @Builtin(
            name = "Execute",
            doc = "Evaluates an expression among the current variables and returns its value. In it, = compares. "
                    + "Any error gives \"\" with @error 1.")
    public Object execute(ScriptContext context, String expression) {
        return GrowingText.settle(((Run) context).execute(expression));
    }
}
