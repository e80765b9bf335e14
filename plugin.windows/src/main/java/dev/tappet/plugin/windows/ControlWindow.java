package dev.tappet.plugin.windows;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** A control where a window is expected: in Windows they are the same thing, and scripts rely on that. */
record ControlWindow(Target target) implements Window {
    @Override
    public long handle() {
        return target.control().handle();
    }

    @Override
    public String title() {
        return target.control().text();
    }

    @Override
    public List<String> classNames() {
        return List.of(target.control().className());
    }

    @Override
    public OptionalLong processId() {
        return target.window().processId();
    }

    @Override
    public Area frame() {
        return target.control().bounds();
    }

    @Override
    public Area client() {
        return frame();
    }

    @Override
    public Set<State> states() {
        Set<State> states = EnumSet.noneOf(State.class);
        if (target.control().isVisible()) {
            states.add(State.VISIBLE);
        }
        if (target.control().isEnabled()) {
            states.add(State.ENABLED);
        }
        return states;
    }

    @Override
    public void set(State state, boolean on) {
        switch (state) {
            case VISIBLE -> target.control().setVisible(on);
            case ENABLED -> target.control().setEnabled(on);
            default -> throw refusal();
        }
    }

    @Override
    public void setFrame(Area frame) {
        target.control()
                .setBounds(frame.relativeTo(
                        Point.ZERO.minus(target.window().client().origin())));
    }

    @Override
    public void setTitle(String title) {
        target.control().setText(title);
    }

    @Override
    public void setOpacity(int opacity) {
        throw refusal();
    }

    @Override
    public void activate() {
        target.window().activate();
    }

    @Override
    public void close() {
        throw refusal();
    }

    @Override
    public void kill() {
        throw refusal();
    }

    private static RefusedException refusal() {
        return new RefusedException("this can be done to a window, but not to a control");
    }
}
