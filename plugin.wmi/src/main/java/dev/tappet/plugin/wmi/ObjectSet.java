package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.object.ObjectList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** The instances that a query found. */
final class ObjectSet extends ObjectList {
    private final Supplier<List<Instance>> instances;

    ObjectSet(Supplier<List<Instance>> instances) {
        super("ISWbemObjectSet", instances);
        this.instances = instances;
    }

    /** As on Windows, a query that fails does so only when it is counted, and a loop over it visits nothing. */
    static ObjectSet of(ScriptContext context, Supplier<List<Instance>> query) {
        try {
            List<Instance> found = query.get();
            return new ObjectSet(() -> found);
        } catch (ObjectError e) {
            context.warnOnce(e.description());
            return new ObjectSet(() -> {
                throw e;
            });
        }
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        try {
            return super.elements(context);
        } catch (ObjectError e) {
            return Collections.emptyIterator();
        }
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "itemindex" -> item(call);
            case "", "item" ->
                instances.get().stream()
                        .filter(each -> each.relativePath()
                                .equalsIgnoreCase(call.text(0).replace('\'', '"')))
                        .findFirst()
                        .orElseThrow(() -> call.failed(Services.NOT_FOUND, "there is no " + call.text(0)));
            default -> super.read(call);
        };
    }
}
