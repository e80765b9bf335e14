package dev.tappet.plugin.jq;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** The functions of {@code jq.au3}. Each returns jq's message when jq fails, with its exit status in {@code @extended}. */
@Component(service = FunctionLibrary.class)
@Include(name = JqFunctions.INCLUDE, source = "include/jq.au3")
public final class JqFunctions implements FunctionLibrary {
    private static final String LESS_THAN_JQ = "The language lacks modules, input, streaming and most date functions.";
    static final String INCLUDE = "jq.au3";

    private static final String EACH_SCALAR = "path(.. | select(type != \"object\" and type != \"array\")) as $p | ";
    private static final String AND_ITS_VALUE = " + \" = \" + (getpath($p) | tostring)";
    private static final String DOTTED = """
            ($p | map(if type == "number" then "[\\(.)]" elif contains(" ") then "." + tojson else "." + . end) | join(""))""";

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(
            name = "_jqInit",
            include = INCLUDE,
            doc = "Returns \"jq\". There is no executable to find, so it cannot fail.")
    public String initialise(@Default("") String executable) {
        return "jq";
    }

    @Builtin(name = "_jqVersion", include = INCLUDE, doc = "Returns the version of jq whose language is understood.")
    public String version() {
        return "jq-1.6";
    }

    @Builtin(
            name = "_jqUdfVersion",
            include = INCLUDE,
            doc = "Returns the version of jq.au3 whose interface is offered.")
    public String interfaceVersion() {
        return "1.7.4";
    }

    @Builtin(name = "_jqExec", include = INCLUDE, doc = """
            Returns what jq prints for a filter, less the last line break. The options are jq's own. If jq fails, the \
            text ends with its message, @error is 2 and @extended its exit status.""")
    @Support(level = PARTIAL, lacks = LESS_THAN_JQ)
    public String execute(
            ScriptContext context,
            Object json,
            String filter,
            @Default("-r") String options,
            @Default("") String folder) {
        String input = text(json);
        Jq.Outcome outcome = Jq.run(context, input, filter, options, folder);
        DebugLog.of(context).record(filter, options, outcome);
        return outcome.status() == 0 ? outcome.text() : context.fail(2, outcome.status(), outcome.text());
    }

    @Builtin(name = "_jqExecFile", include = INCLUDE, doc = "As _jqExec, on a file. @error is 3 if it cannot be read.")
    @Support(level = PARTIAL, lacks = LESS_THAN_JQ)
    public String executeFile(
            ScriptContext context,
            String file,
            String filter,
            @Default("-r") String options,
            @Default("") String folder) {
        return onFile(context, file, json -> execute(context, json, filter, options, folder));
    }

    @Builtin(
            name = "_jqPrettyPrintJson",
            include = INCLUDE,
            doc = "Returns JSON indented. @error is 1 if jq fails, and 2 for blank input.")
    public String pretty(
            ScriptContext context, Object json, @Default("2") Object indent, @Default("False") boolean tabs) {
        return reformat(context, json, ".", tabs ? "--tab" : "--indent " + (Values.isInteger(indent) ? indent : "2"));
    }

    @Builtin(
            name = "_jqPrettyPrintJsonFile",
            include = INCLUDE,
            doc = "As _jqPrettyPrintJson, on a file. @error is 3 if it cannot be read.")
    public String prettyFile(
            ScriptContext context, String file, @Default("2") Object indent, @Default("False") boolean tabs) {
        return onFile(context, file, json -> pretty(context, json, indent, tabs));
    }

    @Builtin(
            name = "_jqCompactPrintJson",
            include = INCLUDE,
            doc = "Returns JSON on one line. It fails as _jqPrettyPrintJson does.")
    public String compact(ScriptContext context, Object json) {
        return reformat(context, json, ".", "-c");
    }

    @Builtin(
            name = "_jqCompactPrintJsonFile",
            include = INCLUDE,
            doc = "As _jqCompactPrintJson, on a file. @error is 3 if it cannot be read.")
    public String compactFile(ScriptContext context, String file) {
        return onFile(context, file, json -> compact(context, json));
    }

    @Builtin(name = "_jqDump", include = INCLUDE, doc = """
            Returns a line for each scalar: .a[0].b = text, or in notation 1 ["a",0,"b"] = text. It fails as \
            _jqPrettyPrintJson does, and with @error 3 for another notation.""")
    public String dump(ScriptContext context, Object json, @Default("0") int notation) {
        if (notation != 0 && notation != 1) {
            return context.fail(3, "the notation must be 0 or 1");
        }
        return reformat(context, json, EACH_SCALAR + (notation == 0 ? DOTTED : "($p | tojson)") + AND_ITS_VALUE, "-r");
    }

    @Builtin(name = "_jqDumpFile", include = INCLUDE, doc = "As _jqDump, on a file. @error is 3 if it cannot be read.")
    public String dumpFile(ScriptContext context, String file, @Default("0") int notation) {
        return onFile(context, file, json -> dump(context, json, notation));
    }

    @Builtin(
            name = "_jqEnableDebugLogging",
            include = INCLUDE,
            doc = "Logs each filter and result to jq_debug_log.txt beside the script.")
    public int enableLog(ScriptContext context) {
        DebugLog.of(context).enable(true);
        return 0;
    }

    @Builtin(name = "_jqDisableDebugLogging", include = INCLUDE, doc = "Stops logging.")
    public int disableLog(ScriptContext context) {
        DebugLog.of(context).enable(false);
        return 0;
    }

    private String reformat(ScriptContext context, Object json, String filter, String options) {
        if (text(json).isBlank()) {
            return context.fail(2, "the JSON is blank");
        }
        String result = execute(context, json, filter, options, "");
        return context.error() == 0 ? result : context.fail(1, result);
    }

    private static String onFile(ScriptContext context, String name, Function<String, String> action) {
        try {
            return action.apply(Jq.readFile(context, name));
        } catch (IOException e) {
            return context.fail(3, "cannot read " + name);
        }
    }

    private static String text(Object json) {
        String text = json instanceof Binary bytes ? TextEncoding.read(bytes.toByteArray()) : Values.toText(json);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
