package dev.tappet.plugin.gui.display;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Window;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Answers for the controls of scripts' windows, with no accessibility bus. */
@Component(property = "service.ranking:Integer=100")
public final class ScriptControlService implements ControlService {
    private final SharedDisplay display;

    @Activate
    public ScriptControlService(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Override
    public Controls open(Map<String, String> environment) {
        ScriptWindowService.requireWindows(display, environment);
        return new Controls() {
            @Override
            public Optional<List<Control>> of(Window window) {
                return own(window).map(ScriptWindow::controls);
            }

            @Override
            public Optional<List<Item>> menuOf(Window window) {
                return own(window).map(ScriptWindow::menu);
            }

            @Override
            public void close() {}
        };
    }

    private Optional<ScriptWindow> own(Window window) {
        return display.windows().stream()
                .filter(own -> own.answersTo(window.handle()))
                .findFirst();
    }
}
