package dev.tappet.plugin.jobs.model;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.PluginView;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** The plugins as a job sees them. Neither its sender nor its worker need have those that it names. */
public final class Views {
    /** Hears that a script names a plugin which is not installed. Each method tells whether to look again or to go on without. */
    public interface Shortage {
        boolean ofLock();

        boolean ofPlugin(String name, String range);
    }

    private Views() {}

    /** The same view, but for a lock or a {@code #requires} that is not met. */
    public static PluginView heeding(PluginView view, Shortage shortage) {
        return (PluginView) Proxy.newProxyInstance(
                PluginView.class.getClassLoader(), new Class<?>[] {PluginView.class}, (self, method, arguments) -> {
                    try {
                        return call(view, method, arguments);
                    } catch (ScriptError e) {
                        boolean again = switch (method.getName()) {
                            case "forScript" -> shortage.ofLock();
                            case "require" -> shortage.ofPlugin((String) arguments[0], (String) arguments[1]);
                            default -> throw e;
                        };
                        // Linking a name that no one has makes the view look at the home at once.
                        view.link("");
                        return again ? call(view, method, arguments) : null;
                    }
                });
    }

    private static @Nullable Object call(PluginView view, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(view, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() == null ? e : e.getCause();
        }
    }
}
