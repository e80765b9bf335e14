package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The controls of any window whose program is on the accessibility bus. */
public final class AtspiControls implements Controls {
    private static final long REGISTRATION_MILLISECONDS = 1000;
    private static final long RETRY_MILLISECONDS = 20;

    private final Set<Long> awaited = new HashSet<>();
    private final Map<String, String> environment;
    private final Stage stage;
    private @Nullable Applications applications;

    public AtspiControls(Map<String, String> environment, Stage stage) {
        this.environment = Map.copyOf(environment);
        this.stage = stage;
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
        Placement placement = new Placement(stage, window, frameOf(window));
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
    public void close() {
        disconnect();
        stage.close();
    }

    private void disconnect() {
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
        // Keys and clicks reach the program by another road than our questions, and must be there first.
        stage.awaitInput(window);
        Optional<Accessible> frame = programs.frameOf(window);
        long retries = frame.isEmpty() && stage.mayJoinBus(window) && awaited.add(window.handle())
                ? REGISTRATION_MILLISECONDS / RETRY_MILLISECONDS
                : 0;
        for (long i = 0; i < retries && frame.isEmpty(); i++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLISECONDS));
            frame = programs.frameOf(window);
        }
        return frame.orElseThrow(
                () -> new RefusedException("the program " + window.classNames().get(0)
                        + " is not on the accessibility bus, so its controls cannot be reached; see: tappet doctor"));
    }

    private Applications applications() {
        if (applications != null && !applications.isConnected()) {
            disconnect();
        }
        if (applications == null) {
            applications = Applications.connect(environment, stage);
        }
        return applications;
    }
}
