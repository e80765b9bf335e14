package dev.tappet.plugin.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import java.lang.reflect.Proxy;

/** The one thing that the engine asks of a script run. */
final class Contexts {
    static final ScriptContext RUNNING = checkingStopWith(() -> {});

    private Contexts() {}

    static ScriptContext checkingStopWith(Runnable check) {
        return (ScriptContext) Proxy.newProxyInstance(
                ScriptContext.class.getClassLoader(),
                new Class<?>[] {ScriptContext.class},
                (proxy, method, arguments) -> {
                    assertThat(method.getName()).isEqualTo("checkStopped");
                    check.run();
                    return null;
                });
    }
}
