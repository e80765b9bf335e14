package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.freedesktop.Waits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The controls of any window whose program is on the accessibility bus. */
public final class AtspiControls implements Controls {
    private static final long REGISTRATION_MILLISECONDS = 1000;
    private static final long RETRY_MILLISECONDS = 20;
    private static final int MOST_TREES = 32;

    private final Map<String, String> environment;
    private final Stage stage;
    private final Hands hands;
    private final Set<Long> awaited = new HashSet<>();
    private final Map<Accessible, Node> trees = new HashMap<>();
    private @Nullable Applications applications;

    public AtspiControls(Map<String, String> environment, Stage stage) {
        this.environment = Map.copyOf(environment);
        this.stage = stage;
        this.hands = new Hands(stage);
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
        Site site = siteOf(window);
        List<AtspiControl> shown = new ArrayList<>();
        List<AtspiControl> hidden = new ArrayList<>();
        collect(site, site.tree(), 0, shown, hidden);
        // Toolkits keep many parts that are never shown, and those must not take the low numbers.
        shown.addAll(hidden);
        return Optional.of(Collections.unmodifiableList(shown));
    }

    @Override
    public Optional<List<Item>> menuOf(Window window) {
        Site site = siteOf(window);
        return Optional.of(site.tree()
                .descendants()
                .filter(node -> node.role() == Roles.MENU_BAR)
                .sorted(Comparator.comparing(node -> !node.states().has(States.SHOWING)))
                .<Item>flatMap(bar -> MenuItem.within(site, bar.object()).stream())
                .toList());
    }

    @Override
    public void close() {
        disconnect();
        hands.close();
        stage.close();
    }

    private void disconnect() {
        trees.clear();
        if (applications != null) {
            applications.close();
            applications = null;
        }
    }

    private static void collect(Site site, Node parent, int depth, List<AtspiControl> into, List<AtspiControl> hidden) {
        for (Node node : parent.children()) {
            List<AtspiControl> list = node.states().has(States.VISIBLE) ? into : hidden;
            boolean isControl = !Roles.className(node.role(), site.toolkit()).isEmpty();
            if (isControl) {
                list.add(new AtspiControl(site, node, depth, list.isEmpty() ? null : list.get(list.size() - 1)));
            }
            collect(site, node, isControl ? depth + 1 : depth, list, hidden);
        }
    }

    private Site siteOf(Window window) {
        Accessible frame = frameOf(window);
        if (trees.size() == MOST_TREES) {
            trees.clear();
        }
        // A tree whose reading fails halfway is not kept.
        Node tree = Objects.requireNonNullElseGet(trees.remove(frame), () -> new Node(frame))
                .refresh();
        trees.put(frame, tree);
        if (frame.toolkit() == Toolkit.GECKO) {
            frame.program().awaken(tree);
        }
        return new Site(stage, hands, window, tree);
    }

    /** A program can show its window a moment before it joins the bus, so each window is waited for once. */
    private Accessible frameOf(Window window) {
        Applications programs = applications();
        // Keys and clicks reach the program by another road than our questions, and must be there first.
        stage.awaitInput(window);
        Optional<Accessible> frame = programs.frameOf(window, stage);
        long retries = frame.isEmpty() && stage.mayJoinBus(window) && awaited.add(window.handle())
                ? REGISTRATION_MILLISECONDS / RETRY_MILLISECONDS
                : 0;
        for (long i = 0; i < retries && frame.isEmpty(); i++) {
            Waits.pause(RETRY_MILLISECONDS);
            frame = programs.frameOf(window, stage);
        }
        return frame.orElseThrow(
                () -> new RefusedException("the program " + window.classNames().get(0)
                        + " is not on the accessibility bus, so its controls cannot be reached; see: tappet doctor"));
    }

    private Applications applications() {
        if (applications != null && !applications.bus().isConnected()) {
            disconnect();
        }
        if (applications == null) {
            applications = Applications.connect(environment, stage::busAddress);
        }
        return applications;
    }
}
