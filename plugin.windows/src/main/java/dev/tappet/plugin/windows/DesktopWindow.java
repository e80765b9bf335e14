package dev.tappet.plugin.windows;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Window;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** What {@code GetDesktopWindow} gives: the place of the "Program Manager", with no title. As on Windows, nothing changes it. */
record DesktopWindow(Area frame) implements Window {
    /** Its usual one on Windows. */
    static final long HANDLE = 0x1_0010;

    @Override
    public long handle() {
        return HANDLE;
    }

    @Override
    public String title() {
        return "";
    }

    @Override
    public List<String> classNames() {
        return List.of("#32769");
    }

    @Override
    public OptionalLong processId() {
        return OptionalLong.empty();
    }

    @Override
    public Area client() {
        return frame;
    }

    @Override
    public Set<State> states() {
        return Set.of(State.VISIBLE, State.ENABLED);
    }

    @Override
    public void set(State state, boolean on) {}

    @Override
    public void setFrame(Area area) {}

    @Override
    public void setTitle(String title) {}

    @Override
    public void setOpacity(int opacity) {}

    @Override
    public void activate() {}

    @Override
    public void close() {}

    @Override
    public void kill() {}
}
