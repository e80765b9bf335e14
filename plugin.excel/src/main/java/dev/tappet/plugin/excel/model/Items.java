package dev.tappet.plugin.excel.model;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A collection whose items are reached by a number from 1, or by their {@code Name}. */
class Items extends ExcelObject {
    private static final int BAD_INDEX = 0x8002000B;

    private final Supplier<List<? extends ScriptObject>> items;

    Items(String className, Supplier<List<? extends ScriptObject>> items) {
        super(className);
        this.items = items;
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return List.<Object>copyOf(items.get()).iterator();
    }

    @Override
    Object member(Invocation call) {
        return switch (call.name()) {
            case "count" -> items.get().size();
            case "", "item" -> item(call);
            default -> throw call.unknown();
        };
    }

    private Object item(Invocation call) {
        List<? extends ScriptObject> all = items.get();
        for (int i = 0; i < all.size(); i++) {
            boolean meant = Values.isText(call.argument(0))
                    ? call.text(0).equalsIgnoreCase(Values.toText(all.get(i).get(call.context(), "Name")))
                    : call.integer(0, 0) == i + 1;
            if (meant) {
                return all.get(i);
            }
        }
        throw call.failed(BAD_INDEX, "there is no " + call.text(0));
    }
}
