package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A plugin can answer for windows of its own, beside the platform's and with no accessibility bus. */
class SecondProviderTest {
    private static final String PROVIDER = """
            import dev.tappet.api.desktop.*;
            import java.lang.reflect.Proxy;
            import java.util.*;

            @Component(property = "service.ranking:Integer=1")
            public class Own implements %sService {
                public %s open(Map<String, String> environment) {
                    long handle = Long.parseLong(environment.get("OWN_WINDOW"));
                    return new %2$s() {
                        public void close() {}
                        %s
                    };
                }

                @SuppressWarnings("unchecked")
                static <T> T answering(Class<T> type, Map<String, Object> answers) {
                    return (T) Proxy.newProxyInstance(
                            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> answers.get(method.getName()));
                }
            }
            """;

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void theBetterRankedProviderAnswersForItsWindow() {
        XDesktop.startServer(tappet);
        tappet.startProgram("xev", "-name", "foreign");
        tappet.startProgram("xev", "-name", "as X sees it");
        String id = tappet.startProgram("xdotool", "search", "--sync", "--onlyvisible", "--name", "as X sees it")
                .finish()
                .out();
        tappet.environment().put("OWN_WINDOW", id.strip());
        Path jar = new PluginFixture("own")
                .type(PROVIDER.formatted("Window", "Windows", """
                        public Optional<Window> active() { return Optional.empty(); }
                        public List<Window> list() {
                            return List.of(answering(Window.class, Map.of("handle", handle, "title", "Mine")));
                        }"""))
                .type(PROVIDER.replace("class Own", "class OwnControls").formatted("Control", "Controls", """
                        public Optional<List<Item>> menuOf(Window window) { return Optional.empty(); }
                        public Optional<List<Control>> of(Window window) {
                            Control button = answering(Control.class, Map.of("id", 3, "text", "&Go"));
                            return window.handle() == handle ? Optional.of(List.of(button)) : Optional.empty();
                        }"""))
                .build(tappet.folder());
        tappet.output("plugin", "install", jar);

        Result result = tappet.run(
                "eval", "(WinWait('foreign', '', 60) <> 0) & WinExists('as X') & ControlGetText('Mine', '', 3)");

        assertThat(result.succeeded().out()).isEqualTo("True0&Go\n");
        assertThat(result.err()).isEmpty();
    }
}
