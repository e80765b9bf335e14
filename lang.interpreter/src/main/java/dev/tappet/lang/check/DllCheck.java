package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.text.Spelling;
import dev.tappet.lang.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the provided function that a literal {@code DllCall} reaches off Windows. */
final class DllCheck {
    /** A call's DLL and function. */
    record Callee(String stem, String function) {
        /** Or {@code null}, unless this is {@code DllCall} with both written out. */
        static @Nullable Callee of(String name, List<Expr> arguments) {
            return name.equalsIgnoreCase("DllCall")
                            && arguments.size() > 2
                            && arguments.get(0) instanceof Expr.Literal dll
                            && dll.value() instanceof String file
                            && arguments.get(2) instanceof Expr.Literal entry
                            && entry.value() instanceof String function
                    ? new Callee(Dlls.stem(file), function)
                    : null;
        }

        @Nullable
        Provided<FunctionInfo> in(PluginView plugins) {
            return Dlls.<Provided<FunctionInfo>>find(stem, function, plugins::function);
        }
    }

    private DllCheck() {}

    /** For a function of Windows that no plugin provides. */
    static ScriptError missing(Callee callee, PluginView plugins) {
        String prefix = callee.stem + '!';
        String advice = plugins.adviceFor(prefix + callee.function);
        if (advice == null) {
            List<String> known = plugins.functionNames().stream()
                    .filter(name -> name.startsWith(prefix))
                    .map(name -> name.substring(prefix.length()))
                    .toList();
            String nearest = Spelling.nearest(callee.function, known);
            advice = nearest == null ? null : "did you mean " + nearest + "?";
        }
        return new ScriptError(
                "no plugin provides " + callee.function + " of " + callee.stem + ".dll on Linux", advice);
    }
}
