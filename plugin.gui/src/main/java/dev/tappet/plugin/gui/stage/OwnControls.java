package dev.tappet.plugin.gui.stage;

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
public final class OwnControls implements ControlService {
    private final Stage stage;

    @Activate
    public OwnControls(@Reference Stage stage) {
        this.stage = stage;
    }

    @Override
    public Controls open(Map<String, String> environment) {
        OwnWindows.requireWindows(stage, environment);
        return new Controls() {
            @Override
            public Optional<List<Control>> of(Window window) {
                return own(window).map(OwnWindow::controls);
            }

            @Override
            public Optional<List<Item>> menuOf(Window window) {
                return own(window).map(OwnWindow::menu);
            }

            @Override
            public void close() {}
        };
    }

    private Optional<OwnWindow> own(Window window) {
        return stage.windows().stream()
                .filter(own -> own.answersTo(window.handle()))
                .findFirst();
    }
}
