package dev.tappet.plugin.ado;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import java.util.List;
import java.util.function.Function;

/** A collection to which a script can append. */
final class Members<T> extends ObjectList {
    private final List<T> items;
    private final Function<Invocation, T> maker;

    /** {@code maker} gives what {@code Append} adds. */
    Members(String className, List<T> items, Function<Invocation, T> maker) {
        super(className, () -> items);
        this.items = items;
        this.maker = maker;
    }

    @Override
    protected Object read(Invocation call) {
        switch (call.name()) {
            case "append" -> items.add(maker.apply(call));
            case "delete" -> items.remove(item(call));
            case "clear" -> items.clear();
            default -> {
                return super.read(call);
            }
        }
        return NOTHING;
    }
}
