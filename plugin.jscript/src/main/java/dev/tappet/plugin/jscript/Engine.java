package dev.tappet.plugin.jscript;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.EcmaError;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** One global scope of Rhino, with no way to Java's classes, and the conversions of values to and from it. */
final class Engine extends ContextFactory {
    private static final int STEPS_BETWEEN_CHECKS = 10_000;
    private static final int DEEPEST_CALL = 5000;
    private static final int RUNTIME_ERROR = 0x800A139E,
            SYNTAX_ERROR = 0x800A03EA,
            UNDEFINED = 0x800A1391,
            ABORTED = 0x80004004;

    final ScriptContext context;
    final ScriptableObject global;
    /** In milliseconds. A negative one is no limit. */
    int timeout = -1;

    Fault fault = Fault.NONE;
    private long started;

    /** What went wrong last. */
    record Fault(int code, String description, int line, int column) {
        static final Fault NONE = new Fault(0, "", 0, 0);
    }

    /** It is an {@code Error}, so that JScript cannot catch it. */
    private static final class Overtime extends Error {
        private static final long serialVersionUID = 1L;
    }

    Engine(ScriptContext context) {
        this.context = context;
        this.global = within(Context::initSafeStandardObjects);
    }

    Object evaluate(Object code) {
        // Within code, a secret's characters stand for themselves.
        String source = Secret.reveal(
                code, hidden -> hidden.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining()));
        return run(rhino -> rhino.evaluateString(global, source, "JScript", 1, null), code instanceof Secret);
    }

    void define(String name, Object value) {
        run(
                rhino -> {
                    global.put(name, global, toJScript(value));
                    return "";
                },
                false);
    }

    /** Runs work in Rhino, and gives its result as a script's value and its failure as a COM error. */
    Object run(Function<Context, @Nullable Object> work, boolean secret) {
        try {
            return within(rhino -> fromJScript(work.apply(rhino)));
        } catch (RhinoException e) {
            String kind = e instanceof EcmaError known
                    ? known.getName()
                    : e.getClass().getSimpleName();
            int code = kind.matches("SyntaxError|EvaluatorException")
                    ? SYNTAX_ERROR
                    : kind.equals("ReferenceError") ? UNDEFINED : RUNTIME_ERROR;
            throw failed(new Fault(
                    code, secret ? "code with a secret has failed" : e.details(), e.lineNumber(), e.columnNumber()));
        } catch (Overtime e) {
            throw failed(new Fault(ABORTED, "the code has run for more than its Timeout of " + timeout + " ms", 0, 0));
        } catch (StackOverflowError e) {
            throw failed(new Fault(RUNTIME_ERROR, "out of stack space", 0, 0));
        }
    }

    @Nullable
    Object toJScript(Object value) {
        if (value instanceof JsObject own) {
            return own.target();
        } else if (value == Keyword.NULL || value == NullObject.INSTANCE) {
            return null;
        } else if (value == Keyword.DEFAULT) {
            return Undefined.instance;
        } else if (value instanceof ScriptArray array) {
            return Context.getCurrentContext().newArray(global, toJScript(array.asList()));
        } else if (value instanceof ScriptObject object && !(value instanceof Secret)) {
            return new HostObject(this, object);
        } else if (value instanceof Number number) {
            return number.doubleValue();
        }
        return value instanceof Boolean ? value : Secret.reveal(value);
    }

    Object[] toJScript(List<Object> values) {
        return values.stream().map(this::toJScript).toArray();
    }

    Object fromJScript(@Nullable Object value) {
        if (value == null) {
            return Keyword.NULL;
        } else if (Undefined.isUndefined(value) || Scriptable.NOT_FOUND.equals(value)) {
            return "";
        } else if (value instanceof HostObject host) {
            return host.object();
        } else if (value instanceof Scriptable object) {
            return new JsObject(this, object);
        } else if (value instanceof Number number) {
            double real = number.doubleValue();
            return real == (int) real ? (Object) (int) real : (Object) real;
        }
        return value instanceof Boolean ? value : value.toString();
    }

    @Override
    protected Context makeContext() {
        Context rhino = super.makeContext();
        // Only the interpreter can be stopped, and it needs no time to compile.
        rhino.setInterpretedMode(true);
        rhino.setInstructionObserverThreshold(STEPS_BETWEEN_CHECKS);
        rhino.setMaximumInterpreterStackDepth(DEEPEST_CALL);
        rhino.setClassShutter(name -> false);
        started = System.nanoTime();
        return rhino;
    }

    @Override
    protected boolean hasFeature(Context rhino, int feature) {
        return feature != Context.FEATURE_E4X && super.hasFeature(rhino, feature);
    }

    @Override
    protected void observeInstructionCount(Context rhino, int count) {
        context.checkStopped();
        if (timeout > 0 && System.nanoTime() - started > TimeUnit.MILLISECONDS.toNanos(timeout)) {
            throw new Overtime();
        }
    }

    private <T> T within(Function<Context, T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // Rhino looks for its regular expressions there.
        thread.setContextClassLoader(Engine.class.getClassLoader());
        try {
            return call(work::apply);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private ObjectError failed(Fault cause) {
        fault = cause;
        return ObjectError.raised("JScript", cause.code(), cause.description());
    }
}
