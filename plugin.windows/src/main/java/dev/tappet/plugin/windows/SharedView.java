package dev.tappet.plugin.windows;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Window;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The desktop of the {@code Win} functions, for other plugins. */
@Component
public final class SharedView implements DesktopView {
    private final Desktops desktops;

    @Activate
    public SharedView(@Reference Desktops desktops) {
        this.desktops = desktops;
    }

    @Override
    public List<Window> windows(ScriptContext context) {
        return desktops.of(context).list();
    }

    @Override
    public Optional<Window> active(ScriptContext context) {
        return desktops.of(context).active();
    }

    @Override
    public Optional<Window> background(ScriptContext context) {
        return desktops.of(context).root();
    }

    @Override
    public Optional<Window> withHandle(ScriptContext context, long handle) {
        return desktops.of(context).withHandle(handle);
    }

    @Override
    public List<Window> inside(ScriptContext context, Window window) {
        Desktop desktop = desktops.of(context);
        List<Window> children = desktop.reachableControlsOf(window).stream()
                .<Window>map(control -> new ControlWindow(new Target(topOf(window), control)))
                .toList();
        // The script may come back with any of their handles.
        children.forEach(desktop::handleOf);
        return children;
    }

    @Override
    public Optional<Control> controlOf(Window window) {
        return window instanceof ControlWindow child
                ? Optional.of(child.target().control())
                : Optional.empty();
    }

    @Override
    public Window topOf(Window window) {
        return window instanceof ControlWindow child ? child.target().window() : window;
    }

    @Override
    public boolean activate(ScriptContext context, Window window) {
        return desktops.activate(context, window);
    }
}
