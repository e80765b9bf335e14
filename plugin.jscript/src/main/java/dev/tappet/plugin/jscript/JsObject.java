package dev.tappet.plugin.jscript;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Secret;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** An object of JScript, as a script sees it. A member's name is matched exactly, or else ignoring case. */
final class JsObject extends AutomationObject {
    private final Engine engine;
    private final Scriptable target;

    JsObject(Engine engine, Scriptable target) {
        super("JScriptTypeInfo");
        this.engine = engine;
        this.target = target;
    }

    Scriptable target() {
        return target;
    }

    /** The items of an array, or the names in any other object. */
    @Override
    public Iterator<Object> elements(ScriptContext context) {
        List<Object> all = new ArrayList<>();
        engine.run(
                rhino -> {
                    for (Object each :
                            target.getClassName().equals("Array") ? rhino.getElements(target) : target.getIds()) {
                        all.add(engine.fromJScript(each));
                    }
                    return "";
                },
                false);
        return all.iterator();
    }

    @Override
    protected Object read(Invocation call) {
        return engine.run(
                rhino -> {
                    Object[] given = engine.toJScript(call.arguments());
                    String name = call.member().isEmpty()
                            ? ""
                            : spelling(call.member()).orElseThrow(call::unknown);
                    Object value = name.isEmpty() ? target : ScriptRuntime.getObjectElem(target, name, rhino);
                    if (value instanceof Callable function) {
                        return function.call(rhino, engine.global, target, given);
                    }
                    return given.length > 0
                            ? ScriptRuntime.getObjectElem(value, given[0], rhino, engine.global)
                            : name.isEmpty() ? Context.toString(value) : value;
                },
                call.arguments().stream().anyMatch(Secret.class::isInstance));
    }

    @Override
    protected void write(Invocation call, Object value) {
        engine.run(
                rhino -> ScriptRuntime.setObjectElem(
                        target,
                        call.member().isEmpty()
                                ? call.text(0)
                                : spelling(call.member()).orElse(call.member()),
                        engine.toJScript(value),
                        rhino),
                value instanceof Secret);
    }

    private Optional<String> spelling(String name) {
        if (ScriptableObject.hasProperty(target, name)) {
            return Optional.of(name);
        }
        return Stream.iterate(target, Objects::nonNull, Scriptable::getPrototype)
                .flatMap(owner ->
                        Stream.of(owner instanceof ScriptableObject whole ? whole.getAllIds() : owner.getIds()))
                .map(String::valueOf)
                .filter(name::equalsIgnoreCase)
                .findFirst();
    }
}
