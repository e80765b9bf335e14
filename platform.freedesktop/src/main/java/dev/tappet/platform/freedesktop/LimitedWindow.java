package dev.tappet.platform.freedesktop;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A window on Wayland. It refuses whatever its subclass has no way to do. */
public abstract class LimitedWindow implements Window {
    /** Above the ids of X11, and below the handles of controls. */
    public static final long FIRST_HANDLE = 1L << 29;

    /** A program's id, and the class that it would most likely have on X11. */
    protected static List<String> classesOf(String program) {
        String name = program.substring(program.lastIndexOf('.') + 1);
        return Stream.of(program, name, name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1))
                .distinct()
                .toList();
    }

    @Override
    public OptionalLong processId() {
        return OptionalLong.empty();
    }

    @Override
    public Area frame() {
        throw new RefusedException(
                "this Wayland compositor does not tell where a window is; find its contents by a picture or by their text");
    }

    @Override
    public Area client() {
        return frame();
    }

    @Override
    public void set(State state, boolean on) {
        if (states().contains(state) != on) {
            throw refusal("change a window's state in this way");
        }
    }

    @Override
    public void setFrame(Area frame) {
        throw refusal("move a window");
    }

    @Override
    public void setTitle(String title) {
        throw refusal("rename a window");
    }

    @Override
    public void setOpacity(int opacity) {
        throw refusal("make a window transparent");
    }

    @Override
    public void close() {
        throw refusal("close a window");
    }

    @Override
    public void kill() {
        ProcessHandle.of(processId().orElseThrow(() -> refusal("learn a window's process")))
                .ifPresent(ProcessHandle::destroyForcibly);
    }

    private static RefusedException refusal(String action) {
        return new RefusedException("this Wayland compositor lets no other program " + action);
    }
}
