package dev.tappet.api.object;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/** A collection as COM has them: {@code Count}, {@code Item} by place or by name, and {@code For...In}. */
@ConsumerType
public class ObjectList extends AutomationObject {
    private static final int NO_SUCH_ITEM = 0x800A0CC1;

    private final Supplier<? extends List<?>> items;

    /** The items are asked for at each use. One is found by name if it has the member {@code Name}. */
    public ObjectList(String className, Supplier<? extends List<?>> items) {
        super(className);
        this.items = items;
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return List.<Object>copyOf(items.get()).iterator();
    }

    /** The item that the first argument names, or whose place it gives, counted from 0. */
    public final Object item(Invocation call) {
        List<?> all = items.get();
        Object key = call.argument(0);
        if (Values.isText(key)) {
            for (Object item : all) {
                if (item instanceof ScriptObject named
                        && call.text(0).equalsIgnoreCase(Values.toText(named.get(call.context(), "Name")))) {
                    return item;
                }
            }
            return missing(call);
        }
        int index = Values.toInt(key);
        return index >= 0 && index < all.size() ? all.get(index) : missing(call);
    }

    /** What {@code Item} gives if there is no such item. By default that is an error. */
    protected Object missing(Invocation call) {
        throw call.failed(NO_SUCH_ITEM, "there is no item " + call.text(0));
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "", "item" -> item(call);
            case "count" -> items.get().size();
            default -> throw call.unknown();
        };
    }

    /** Assigning an item assigns its default member. */
    @Override
    protected void write(Invocation call, Object value) {
        if (!(call.name().matches("|item") && item(call) instanceof ScriptObject item)) {
            throw call.notAssignable();
        }
        item.set(call.context(), "", new Object[0], value);
    }

    /** For a member that gives this collection, and with an argument one of its items, as {@code Fields("a")} does. */
    public final Object orItem(Invocation call) {
        return call.has(0) ? item(call) : this;
    }
}
