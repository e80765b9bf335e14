package dev.tappet.platform.wayland.window;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.LimitedWindow;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.wayland.device.Outputs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Sway's windows. Its scratchpad stands for minimizing, and its full screen for maximizing. */
public final class SwayWindows implements Windows {
    private static final String SCRATCHPAD = "__i3_scratch";
    private static final long LAYOUT_MILLISECONDS = 50;

    private final SwayIpc sway;
    private final Outputs outputs;

    public SwayWindows(SwayIpc sway, Outputs outputs) {
        this.sway = sway;
        this.outputs = outputs;
    }

    @Override
    public List<Window> list() {
        return List.copyOf(views());
    }

    @Override
    public Optional<Window> active() {
        return views().stream()
                .filter(view -> view.node.get("focused").isTrue())
                .map(Window.class::cast)
                .findFirst();
    }

    @Override
    public void close() {
        sway.close();
    }

    private List<View> views() {
        return within(sway.tree(), false)
                .sorted(Comparator.comparing(view -> !view.node.get("visible").isTrue()))
                .toList();
    }

    /** Floating windows lie over the others, the last on top. */
    private Stream<View> within(Json node, boolean isPutAway) {
        if (node.members().containsKey("pid")) {
            return Stream.of(new View(node, isPutAway));
        }
        List<Json> children = new ArrayList<>(node.get("floating_nodes").elements());
        Collections.reverse(children);
        children.addAll(node.get("nodes").elements());
        return children.stream()
                .flatMap(child ->
                        within(child, isPutAway || node.get("name").text().equals(SCRATCHPAD)));
    }

    private static Area areaOf(Json rectangle) {
        return new Area(
                rectangle.get("x").number(),
                rectangle.get("y").number(),
                rectangle.get("width").number(),
                rectangle.get("height").number());
    }

    private final class View extends LimitedWindow {
        private final Json node;
        private final boolean isPutAway;

        View(Json node, boolean isPutAway) {
            this.node = node;
            this.isPutAway = isPutAway;
        }

        /** One on XWayland keeps its X id, by which a script knows its own windows. */
        @Override
        public long handle() {
            return node.get("window").number() > 0
                    ? node.get("window").number()
                    : FIRST_HANDLE + node.get("id").number();
        }

        @Override
        public String title() {
            return node.get("name").text();
        }

        @Override
        public List<String> classNames() {
            Json ofX11 = node.get("window_properties");
            return ofX11.members().isEmpty()
                    ? classesOf(node.get("app_id").text())
                    : List.of(ofX11.get("class").text(), ofX11.get("instance").text());
        }

        @Override
        public OptionalLong processId() {
            return node.get("pid").number() > 0
                    ? OptionalLong.of(node.get("pid").number())
                    : OptionalLong.empty();
        }

        @Override
        public Area frame() {
            Json now = now().node;
            Area below = areaOf(now.get("rect"));
            int titleBar = now.get("deco_rect").get("height").number();
            return outputs.toPixels(
                    new Area(below.x(), below.y() - titleBar, below.width(), below.height() + titleBar));
        }

        @Override
        public Area client() {
            Json now = now().node;
            return outputs.toPixels(areaOf(now.get("window_rect"))
                    .relativeTo(Point.ZERO.minus(areaOf(now.get("rect")).origin())));
        }

        @Override
        public Set<State> states() {
            View now = now();
            Set<State> states = EnumSet.of(State.VISIBLE, State.ENABLED);
            if (now.isPutAway || now.node.get("fullscreen_mode").number() != 0) {
                states.add(now.isPutAway ? State.MINIMIZED : State.MAXIMIZED);
            }
            if (now.node.get("urgent").isTrue()) {
                states.add(State.FLASHING);
            }
            return states;
        }

        @Override
        public void set(State state, boolean on) {
            if (states().contains(state) == on) {
                return;
            }
            switch (state) {
                case MINIMIZED -> arrange(on ? "move scratchpad" : "scratchpad show");
                case MAXIMIZED -> arrange(on ? "fullscreen enable" : "fullscreen disable");
                case FLASHING -> run(on ? "urgent enable" : "urgent disable");
                default -> super.set(state, on);
            }
        }

        /** Only a floating window can be placed. */
        @Override
        public void setFrame(Area frame) {
            IntUnaryOperator units = pixels -> (int) Math.round(pixels / outputs.scale());
            arrange("fullscreen disable, floating enable");
            arrange("resize set width " + units.applyAsInt(frame.width()) + " px height "
                    + units.applyAsInt(frame.height()) + " px");
            arrange("move absolute position " + units.applyAsInt(frame.x()) + " " + units.applyAsInt(frame.y()));
        }

        @Override
        public void setOpacity(int opacity) {
            run("opacity set " + opacity / 255.0);
        }

        @Override
        public void activate() {
            run("focus");
        }

        @Override
        public void close() {
            run("kill");
        }

        private View now() {
            return views().stream()
                    .filter(view -> view.handle() == handle())
                    .findFirst()
                    .orElseThrow(VanishedException::new);
        }

        /** Sway answers at once, and carries a change out when the programs have drawn themselves anew. */
        private void arrange(String command) {
            run(command);
            Waits.pause(LAYOUT_MILLISECONDS);
        }

        private void run(String command) {
            sway.run("[con_id=" + now().node.get("id").number() + "] " + command);
        }
    }
}
