package dev.tappet.lang.runtime;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code ExpandVarStrings} and {@code ExpandEnvStrings}: {@code $name$}, {@code @macro@} and {@code %name%} in text. */
public final class StringExpansion {
    private StringExpansion() {}

    /** Called on each string literal and each variable read, in a script that mentions either option. */
    public static Object expand(Object value, Run run) {
        Options options = run.options();
        if (!(options.expandsVariables() || options.expandsEnvironment()) || !Values.isText(value)) {
            return value;
        }
        String text = value.toString();
        if (options.expandsEnvironment()) {
            text = replace(text, '%', run);
        }
        return options.expandsVariables() ? replace(replace(text, '$', run), '@', run) : text;
    }

    private static String replace(String text, char sigil, Run run) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int open = text.indexOf(sigil); open >= 0; open = text.indexOf(sigil, done)) {
            int close = text.indexOf(sigil, open + 1);
            if (close < 0) {
                break;
            }
            Object value =
                    close == open + 1 ? String.valueOf(sigil) : lookUp(sigil, text.substring(open + 1, close), run);
            result.append(text, done, value == null ? close + 1 : open)
                    .append(value == null ? "" : Values.toText(value));
            done = close + 1;
        }
        return done == 0 ? text : result.append(text, done, text.length()).toString();
    }

    private static @Nullable Object lookUp(char sigil, String name, Run run) {
        if (sigil == '%') {
            return run.environmentVariable(name);
        } else if (sigil == '$') {
            Cell variable = run.variable(name);
            return variable == null ? null : variable.peek();
        }
        Provided<FunctionInfo> macro = run.visibleNames().builtIn("@" + name);
        return macro == null ? null : run.code().callBuiltIn(macro.info(), new Object[0]);
    }
}
