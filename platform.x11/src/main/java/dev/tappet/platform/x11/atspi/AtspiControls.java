package dev.tappet.platform.x11.atspi;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.X11Session;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The controls of any window whose program is on the accessibility bus. */
public final class AtspiControls extends X11Session implements Controls {
    private static final long REGISTRATION_MILLISECONDS = 1000;
    private static final long RETRY_MILLISECONDS = 20;

    private final Set<Long> awaited = new HashSet<>();
    private @Nullable Applications applications;

    public AtspiControls(Map<String, String> environment) {
        super(environment);
    }

    @Override
    public Optional<String> caveat() {
        return Optional.empty();
    }

    @Override
    public Optional<String> limits() {
        try {
            applications();
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(e.getMessage());
        }
    }

    @Override
    public Optional<List<Control>> of(Window window) {
        Placement placement = new Placement(x, window, frameOf(window));
        List<Control> shown = new ArrayList<>();
        List<Control> hidden = new ArrayList<>();
        collect(Node.read(placement.frame()), placement, 0, shown, hidden);
        // Toolkits keep many parts that are never shown, and those must not take the low numbers.
        shown.addAll(hidden);
        return Optional.of(shown);
    }

    @Override
    public Optional<List<Item>> menuOf(Window window) {
        return Optional.of(Node.read(frameOf(window))
                .descendants()
                .filter(node -> node.role() == Roles.MENU_BAR)
                .flatMap(bar -> MenuItem.within(bar.object()).stream())
                .toList());
    }

    @Override
    protected void letGo() {
        if (applications != null) {
            applications.close();
            applications = null;
        }
    }

    private static void collect(Node parent, Placement placement, int depth, List<Control> into, List<Control> hidden) {
        for (Node node : parent.childrenInReadingOrder()) {
            List<Control> list = node.states().has(States.VISIBLE) ? into : hidden;
            boolean isControl = !Roles.className(node.role()).isEmpty();
            if (isControl) {
                list.add(new AtspiControl(node, placement, depth));
            }
            collect(node, placement, isControl ? depth + 1 : depth, list, hidden);
        }
    }

    /** A program can show its window a moment before it joins the bus, so each window is waited for once. */
    private Accessible frameOf(Window window) {
        Applications programs = applications();
        Placement.awaitInput(x, window);
        Optional<Accessible> frame = programs.frameOf(window);
        long retries = frame.isEmpty() && isFromToolkit(window) && awaited.add(window.handle())
                ? REGISTRATION_MILLISECONDS / RETRY_MILLISECONDS
                : 0;
        for (long i = 0; i < retries && frame.isEmpty(); i++) {
            x.awaitEvent(event -> false, RETRY_MILLISECONDS);
            frame = programs.frameOf(window);
        }
        return frame.orElseThrow(
                () -> new RefusedException("the program " + window.classNames().get(0)
                        + " is not on the accessibility bus, so its controls cannot be reached; see: tappet doctor"));
    }

    /** Every toolkit that speaks AT-SPI also takes pings. */
    private boolean isFromToolkit(Window window) {
        return Property.of(x, (int) window.handle(), "WM_PROTOCOLS").contains(x.atom("_NET_WM_PING"));
    }

    private Applications applications() {
        if (applications != null && !applications.isConnected()) {
            letGo();
        }
        if (applications == null) {
            applications = Applications.connect(environment, x);
        }
        return applications;
    }
}
