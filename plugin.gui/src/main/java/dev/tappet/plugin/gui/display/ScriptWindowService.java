package dev.tappet.plugin.gui.display;

import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists scripts' windows ahead of the platform, which knows neither their classes nor the hidden ones. */
@Component(property = "service.ranking:Integer=100")
public final class ScriptWindowService implements WindowService {
    private final SharedDisplay display;

    @Activate
    public ScriptWindowService(@Reference SharedDisplay display) {
        this.display = display;
    }

    /** Opening fails until a script has shown something, so that a missing desktop is reported by the platform. */
    static void requireWindows(SharedDisplay display, Map<String, String> environment) {
        if (!display.serves(environment)) {
            throw new NoDesktopException("no plugin provides windows on this system", "see: tappet doctor");
        }
    }

    @Override
    public Windows open(Map<String, String> environment) {
        requireWindows(display, environment);
        return new Windows() {
            @Override
            public List<Window> list() {
                List<Window> newestFirst = new ArrayList<>(display.windows());
                Collections.reverse(newestFirst);
                return newestFirst;
            }

            @Override
            public Optional<Window> active() {
                // The platform knows sooner than Swing does.
                return Optional.empty();
            }

            @Override
            public Optional<Window> withHandle(long handle) {
                return find(window -> window.answersTo(handle));
            }

            @Override
            public Optional<Window> ownerOf(long controlHandle) {
                return find(window -> window.holds(controlHandle));
            }

            @Override
            public void close() {}
        };
    }

    private Optional<Window> find(Predicate<ScriptWindow> test) {
        return display.windows().stream().filter(test).findFirst().map(Window.class::cast);
    }
}
