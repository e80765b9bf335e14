package dev.tappet.plugin.gui.swing;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.thread.ScriptThread;
import dev.tappet.plugin.gui.look.Ui;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Wraps a control or a menu, and the items that it hands out, so that every call runs on Swing's thread. */
public final class SwingThreadProxy implements InvocationHandler {
    // These never change, and searches ask them of every control.
    private static final Set<String> CONSTANT = Set.of("handle", "className", "id", "depth", "name");

    private final Object target;
    private final ScriptThread script;
    private final BooleanSupplier gone;

    private SwingThreadProxy(Object target, ScriptThread script, BooleanSupplier gone) {
        this.target = target;
        this.script = script;
        this.gone = gone;
    }

    static Control control(Widget control) {
        return wrap(Control.class, control, control.form.toolkit().context().thread(), control::isDeleted);
    }

    public static MenuPeer menu(MenuPeer menu, ScriptThread script) {
        return wrap(MenuPeer.class, menu, script, () -> false);
    }

    static List<Item> items(List<?> items, ScriptThread script, BooleanSupplier gone) {
        return new AbstractList<>() {
            @Override
            public Item get(int index) {
                return wrap(Item.class, items.get(index), script, gone);
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
        Optional<Object> result = CONSTANT.contains(method.getName())
                ? call(method, arguments)
                : Ui.call(script, () -> {
                    if (gone.getAsBoolean()) {
                        throw new VanishedException();
                    }
                    return call(method, arguments);
                });
        return result.map(value -> value instanceof List<?> items
                        ? items(items, script, gone)
                        : value instanceof MenuPeer entry ? menu(entry, script) : value)
                .orElse(null);
    }

    private Optional<Object> call(Method method, Object @Nullable [] arguments) {
        try {
            return Optional.ofNullable(method.invoke(target, arguments));
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private static <T> T wrap(Class<T> type, Object target, ScriptThread script, BooleanSupplier gone) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new SwingThreadProxy(target, script, gone)));
    }
}
