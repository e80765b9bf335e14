package dev.tappet.plugin.jscript;

import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.ScriptObject;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** A script's object, as JScript sees it. A member that needs arguments is a function, and any other a property. */
final class HostObject extends ScriptableObject {
    private static final long serialVersionUID = 1L;

    private final transient Engine engine;
    private final transient ScriptObject object;

    HostObject(Engine engine, ScriptObject object) {
        super(engine.global, getObjectPrototype(engine.global));
        this.engine = engine;
        this.object = object;
    }

    ScriptObject object() {
        return object;
    }

    @Override
    public String getClassName() {
        return "Object";
    }

    @Override
    public @Nullable Object get(String name, Scriptable start) {
        try {
            return engine.toJScript(object.get(engine.context, name));
        } catch (ObjectError e) {
            return switch (e.number()) {
                case ObjectError.UNKNOWN_NAME -> NOT_FOUND;
                case ObjectError.BAD_PARAMETER_COUNT ->
                    new LambdaFunction(engine.global, name, 1, (rhino, scope, self, given) -> call(name, given));
                default -> throw Context.reportRuntimeError(e.description());
            };
        }
    }

    @Override
    public @Nullable Object get(int index, Scriptable start) {
        return call("", new Object[] {index});
    }

    @Override
    public void put(String name, Scriptable start, Object value) {
        object.set(engine.context, name, new Object[0], engine.fromJScript(value));
    }

    private @Nullable Object call(String name, Object[] given) {
        try {
            return engine.toJScript(object.get(
                    engine.context,
                    name,
                    Stream.of(given).map(engine::fromJScript).toArray()));
        } catch (ObjectError e) {
            throw Context.reportRuntimeError(e.description());
        }
    }
}
