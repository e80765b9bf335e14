package dev.tappet.api.runtime;

import dev.tappet.api.Support.Level;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.runtime.ParameterInfo.Presence;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a function or a macro without loading its class.
 *
 * @param name as documented; a macro's starts with {@code @}
 * @param include the include that makes it visible, or empty
 * @param library the binary name of the class that implements it, or empty if it is written in AutoIt
 * @param method the name of its method, which is the only public one of that name
 * @param gaps where its support is less than full, besides what {@code windowsOnly} says
 */
public record FunctionInfo(
        String name,
        String include,
        String library,
        String method,
        String doc,
        List<ParameterInfo> parameters,
        boolean windowsOnly,
        List<Need> needs,
        List<Gap> gaps) {
    public FunctionInfo {
        parameters = List.copyOf(parameters);
        needs = List.copyOf(needs);
        gaps = List.copyOf(gaps);
    }

    /** For a function that needs nothing. */
    public FunctionInfo(
            String name,
            String include,
            String library,
            String method,
            String doc,
            List<ParameterInfo> parameters,
            boolean windowsOnly) {
        this(name, include, library, method, doc, parameters, windowsOnly, List.of(), List.of());
    }

    /** For a function that works on every system. */
    public FunctionInfo(
            String name, String include, String library, String method, String doc, List<ParameterInfo> parameters) {
        this(name, include, library, method, doc, parameters, false);
    }

    /** The same function, marked as one that works on Windows alone. */
    public FunctionInfo onWindowsOnly() {
        return new FunctionInfo(name, include, library, method, doc, parameters, true, needs, gaps);
    }

    /** What it lacks on a platform, or {@code null} if its support there is full. */
    public @Nullable Gap gapOn(Platform platform) {
        return windowsOnly && platform != Platform.WINDOWS
                ? new Gap(platform, Level.NONE, "It is Windows only.")
                : Gap.on(platform, gaps);
    }

    /** As {@link #gapOn(Platform)}, and off Windows with what is lacking in the DLL functions that it calls. */
    public @Nullable Gap gapOn(Platform platform, Function<String, @Nullable FunctionInfo> provided) {
        Gap worst = gapOn(platform);
        for (Need need : platform == Platform.WINDOWS ? List.<Need>of() : needs) {
            if (need.isDllFunction() && (worst == null || worst.level() != Level.NONE)) {
                FunctionInfo called = provided.apply(need.name());
                Gap gap = called == null
                        ? new Gap(platform, Level.NONE, "It calls a function of Windows that no plugin provides.")
                        : called.gapOn(platform);
                worst = gap != null && (worst == null || gap.level() == Level.NONE) ? gap : worst;
            }
        }
        return worst;
    }

    /** Whether it is a function of a {@link dev.tappet.api.dll.Dll}. No script can call it by such a name. */
    public boolean isDllFunction() {
        return name.indexOf('!') >= 0;
    }

    public boolean isMacro() {
        return name.startsWith("@");
    }

    /** Whether it makes an object for {@code ObjCreate}. No script can call it by such a name. */
    public boolean isObjectClass() {
        return name.indexOf('.') >= 0;
    }

    /** Whether it is written in AutoIt. Such an entry serves help and hints; its include's source defines it. */
    public boolean isScript() {
        return library.isEmpty();
    }

    public int fewestArguments() {
        int count = 0;
        while (count < parameters.size() && parameters.get(count).presence() == Presence.REQUIRED) {
            count++;
        }
        return count;
    }

    public int mostArguments() {
        int count = parameters.size();
        return count > 0 && parameters.get(count - 1).presence() == Presence.REST ? Integer.MAX_VALUE : count;
    }

    public boolean accepts(int argumentCount) {
        return argumentCount >= fewestArguments() && argumentCount <= mostArguments();
    }

    /** Whether the argument at {@code index} is passed by reference. */
    public boolean isByRef(int index) {
        return index < mostArguments()
                && parameters.get(Math.min(index, parameters.size() - 1)).byRef();
    }

    /** In the style of AutoIt's help: {@code StringMid(text, start [, count = -1])}. */
    public String signature() {
        if (isMacro()) {
            return name;
        } else if (isDllFunction()) {
            return "DllCall(\"" + name.replace("!", ".dll\", type, \"") + "\" [, type, value...])";
        } else if (isObjectClass()) {
            return "ObjCreate(\"" + name + "\")";
        }
        StringBuilder text = new StringBuilder(name).append('(');
        for (int i = 0; i < parameters.size(); i++) {
            ParameterInfo parameter = parameters.get(i);
            boolean required = parameter.presence() == Presence.REQUIRED;
            text.append(required ? (i == 0 ? "" : ", ") : (i == 0 ? "[" : " [, "));
            boolean rest = parameter.presence() == Presence.REST;
            text.append(parameter.byRef() && !rest ? "ByRef " : "").append(parameter.name());
            String value = parameter.defaultValue();
            if (value != null) {
                text.append(" = ").append(isScript() ? value : asSource(value));
            }
            text.append(rest ? "..." : "");
        }
        return text.append("]".repeat(parameters.size() - fewestArguments()))
                .append(')')
                .toString();
    }

    /** The text of a Java parameter's default, as a script would write it. */
    public static String asSource(String value) {
        if (value.matches("-?(0x\\p{XDigit}+|\\d+(\\.\\d+)?)|True|False|Default|Null")) {
            return value;
        }
        return switch (value) {
            case "\r\n" -> "@CRLF";
            case "\n" -> "@LF";
            case "\t" -> "@TAB";
            default -> '"' + value.replace("\"", "\"\"") + '"';
        };
    }
}
