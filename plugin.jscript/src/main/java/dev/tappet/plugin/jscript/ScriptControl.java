package dev.tappet.plugin.jscript;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;

/** Microsoft's Script Control, for JScript. */
final class ScriptControl extends AutomationObject {
    private static final int BAD_VALUE = 0x800A017C, NO_LANGUAGE = 0x80004005;

    private Engine engine;
    private String language = "";
    private boolean allowsDialogs = true;

    ScriptControl(ScriptContext context) {
        super("ScriptControl");
        engine = new Engine(context);
        engine.timeout = 10_000;
    }

    @Override
    public String progId() {
        return "MSScriptControl.ScriptControl.1";
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "language" -> language;
            case "timeout" -> engine.timeout;
            case "allowui" -> allowsDialogs;
            case "error" -> new LastError();
            case "eval" -> ready(call).evaluate(call.argument(0));
            case "codeobject" -> new JsObject(ready(call), engine.global);
            case "run" ->
                new JsObject(ready(call), engine.global)
                        .get(
                                call.context(),
                                call.text(0),
                                call.arguments().stream().skip(1).toArray());
            default -> act(call);
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        switch (call.name()) {
            case "language" -> {
                if (!Values.toText(value).matches("(?i)(j|java|ecma)script")) {
                    throw call.failed(BAD_VALUE, "only JScript can be run here, not " + Values.toText(value));
                }
                language = "JScript";
            }
            case "timeout" -> engine.timeout = Values.toInt(value);
            case "allowui" -> allowsDialogs = Values.toBoolean(value);
            // The code can reach nothing unsafe in any case.
            case "usesafesubset" -> {}
            default -> throw call.notAssignable();
        }
    }

    private Object act(Invocation call) {
        switch (call.name()) {
            case "addcode", "executestatement" -> ready(call).evaluate(call.argument(0));
            case "addobject" -> ready(call).define(call.text(0), call.argument(1));
            case "reset" -> {
                int timeout = engine.timeout;
                engine = new Engine(call.context());
                engine.timeout = timeout;
            }
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private Engine ready(Invocation call) {
        if (language.isEmpty()) {
            throw call.failed(NO_LANGUAGE, "set Language to JScript first");
        }
        return engine;
    }

    private final class LastError extends AutomationObject {
        LastError() {
            super("IScriptError");
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "", "number" -> engine.fault.code() & 0xFFFF;
                case "description" -> engine.fault.description();
                case "line" -> engine.fault.line();
                case "column" -> engine.fault.column();
                case "clear" -> {
                    engine.fault = Engine.Fault.NONE;
                    yield NOTHING;
                }
                default -> throw call.unknown();
            };
        }
    }
}
