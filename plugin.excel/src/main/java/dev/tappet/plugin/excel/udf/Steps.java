package dev.tappet.plugin.excel.udf;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.function.Function;

/** One call of a function. Each step has its {@code @error}, with which any COM error within it ends the call. */
final class Steps {
    static final String INCLUDE = "Excel.au3";
    static final String APPLICATION = "_Application";
    static final String WORKBOOK = "_Workbook";
    static final String WORKSHEET = "_Worksheet";

    private final ScriptContext context;
    private int error;
    private boolean quiet;

    /** A failure that the function finds itself. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refusal() {
            super(null, null, false, false);
        }
    }

    private Steps(ScriptContext context) {
        this.context = context;
    }

    /** A failure gives 0. Since {@code @error} cannot tell its cause, a warning does. */
    static Object run(ScriptContext context, Function<Steps, Object> body) {
        Steps steps = new Steps(context);
        try {
            Object result = body.apply(steps);
            return result instanceof Com wrapped ? wrapped.object() : result;
        } catch (Refusal e) {
            return context.fail(steps.error, 0);
        } catch (ObjectError e) {
            if (!steps.quiet) {
                context.warnOnce(e.description());
            }
            return context.fail(steps.error, e.number(), 0);
        }
    }

    /** Begins a step. */
    void failWith(int code) {
        error = code;
        quiet = false;
    }

    void require(boolean condition, int code) {
        if (!condition) {
            error = code;
            throw new Refusal();
        }
    }

    /** An argument that must be an object of a class. */
    Com object(Object value, String className, int code) {
        // Through COM, an object may go by the name of its class, which is that of its interface less the underscore.
        require(
                value instanceof ScriptObject
                        && List.of(className, className.substring(1)).contains(classOf(value)),
                code);
        return new Com(context, (ScriptObject) value);
    }

    /** A sheet by name, number or object, or the active one. Scripts ask for sheets to learn whether they exist, so it warns of nothing. */
    Com sheet(Com workbook, Object sheet, int code) {
        if (sheet instanceof ScriptObject) {
            return object(sheet, WORKSHEET, code);
        }
        failWith(code);
        quiet = true;
        return sheet == Keyword.DEFAULT
                ? workbook.at("ActiveSheet")
                : workbook.at("Worksheets").at("Item", sheet);
    }

    /** A range by address or object, or all that is used. */
    Com range(Com sheet, Object range, int code) {
        failWith(code);
        if (range instanceof ScriptObject object) {
            return new Com(context, object);
        }
        return range == Keyword.DEFAULT ? sheet.at("UsedRange") : sheet.at("Range", range);
    }

    /** The first three arguments of many functions, with their errors 1, 2 and 3. */
    Com range(Object workbook, Object sheet, Object range) {
        return range(sheet(object(workbook, WORKBOOK, 1), sheet, 2), range, 3);
    }

    private String classOf(Object value) {
        if (value instanceof AutomationObject portable) {
            return portable.className();
        }
        ScriptFunction name = context.function("ObjName");
        return name == null ? "" : Values.toText(name.call(value, 1));
    }
}
