package dev.tappet.platform.x11.window;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.x11.wire.Clients;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A top-level window. */
final class X11Window implements Window {
    static final int VIEWABLE = 2;

    private static final String STATE = "_NET_WM_STATE";
    private static final String MAXIMIZED_VERTICALLY = "_NET_WM_STATE_MAXIMIZED_VERT";
    private static final String MAXIMIZED_HORIZONTALLY = "_NET_WM_STATE_MAXIMIZED_HORZ";
    private static final String ABOVE = "_NET_WM_STATE_ABOVE";
    private static final String ATTENTION = "_NET_WM_STATE_DEMANDS_ATTENTION";
    private static final int ICONIC = 3;
    private static final int NORTH_WEST_GRAVITY = 1;
    private static final int PLACE_AND_SIZE = 0xF;
    private static final int STACK_MODE = 0x40;
    private static final int REVERT_TO_POINTER_ROOT = 1;

    private final Connection x;
    private final WindowManager manager;
    private final int id;
    private final String title;
    private final Supplier<List<String>> classNames;

    X11Window(Connection x, WindowManager manager, int id, String title, Supplier<List<String>> classNames) {
        this.x = x;
        this.manager = manager;
        this.id = id;
        this.title = title;
        this.classNames = classNames;
    }

    @Override
    public long handle() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> classNames() {
        return classNames.get();
    }

    /** The server knows better than the property, which may be missing or come from another PID namespace. */
    @Override
    public OptionalLong processId() {
        int claimed = Property.of(x, id, "_NET_WM_PID").word(0);
        return IntStream.of(Clients.processId(x, id), claimed)
                .filter(each -> each > 0)
                .asLongStream()
                .findFirst();
    }

    @Override
    public Area frame() {
        return Geometry.frame(x, id);
    }

    @Override
    public Area client() {
        return Geometry.client(x, id);
    }

    @Override
    public Set<State> states() {
        Property state = Property.of(x, id, STATE);
        int managed = Property.of(x, id, "WM_STATE").word(0);
        Set<State> states = EnumSet.of(State.ENABLED);
        // As in Windows, a minimized window counts as visible. So does one on another workspace.
        if (managed != 0 || x.query(Core.GET_WINDOW_ATTRIBUTES, 0, id).u8(26) == VIEWABLE) {
            states.add(State.VISIBLE);
        }
        if (state.isSet() ? state.contains(x.atom("_NET_WM_STATE_HIDDEN")) : managed == ICONIC) {
            states.add(State.MINIMIZED);
        } else if (state.contains(x.atom(MAXIMIZED_VERTICALLY)) && state.contains(x.atom(MAXIMIZED_HORIZONTALLY))) {
            states.add(State.MAXIMIZED);
        }
        if (state.contains(x.atom(ABOVE))) {
            states.add(State.ON_TOP);
        }
        if (state.contains(x.atom(ATTENTION))) {
            states.add(State.FLASHING);
        }
        return states;
    }

    @Override
    public void set(State state, boolean on) {
        switch (state) {
            case VISIBLE -> setVisible(on);
            case ENABLED -> {
                if (!on) {
                    throw new RefusedException("on X11 a window cannot be disabled from outside its program");
                }
            }
            case MINIMIZED -> {
                if (on) {
                    manager.request(id, "WM_CHANGE_STATE", ICONIC);
                } else if (states().contains(State.MINIMIZED)) {
                    x.tell(Core.MAP_WINDOW, 0, id);
                    manager.settle();
                }
            }
            case MAXIMIZED -> {
                if (on || states().contains(State.MAXIMIZED)) {
                    setFlags(on, x.atom(MAXIMIZED_VERTICALLY), x.atom(MAXIMIZED_HORIZONTALLY));
                }
            }
            case ON_TOP -> setFlags(on, x.atom(ABOVE), 0);
            case FLASHING -> setFlags(on, x.atom(ATTENTION), 0);
        }
    }

    @Override
    public void setFrame(Area frame) {
        // A window manager does not move a maximized window, and Windows does.
        set(State.MAXIMIZED, false);
        Area outer = Geometry.grow(frame, Property.of(x, id, "_GTK_FRAME_EXTENTS"), 1);
        Area inner = Geometry.grow(outer, Property.of(x, id, "_NET_FRAME_EXTENTS"), -1);
        int width = Math.max(1, Words.coordinate(inner.width()));
        int height = Math.max(1, Words.coordinate(inner.height()));
        if (manager.isRunning() && Property.of(x, id, "WM_STATE").word(0) != 0) {
            int flags = NORTH_WEST_GRAVITY | PLACE_AND_SIZE << 8 | WindowManager.FROM_PAGER << 12;
            manager.request(
                    id,
                    "_NET_MOVERESIZE_WINDOW",
                    flags,
                    Words.coordinate(outer.x()),
                    Words.coordinate(outer.y()),
                    width,
                    height);
        } else {
            int border = x.query(Core.GET_GEOMETRY, 0, id).u16(20);
            x.tell(
                    Core.CONFIGURE_WINDOW,
                    0,
                    id,
                    PLACE_AND_SIZE,
                    Words.coordinate(inner.x() - border),
                    Words.coordinate(inner.y() - border),
                    width,
                    height);
            manager.settle();
        }
    }

    @Override
    public void setTitle(String text) {
        boolean isLatin1 = text.chars().allMatch(c -> c <= 0xFF);
        Property.set(
                x,
                id,
                x.atom("WM_NAME"),
                x.atom(isLatin1 ? "STRING" : "UTF8_STRING"),
                text.getBytes(isLatin1 ? ISO_8859_1 : UTF_8));
        Property.set(x, id, x.atom("_NET_WM_NAME"), x.atom("UTF8_STRING"), text.getBytes(UTF_8));
        x.sync();
    }

    @Override
    public void setOpacity(int opacity) {
        Property.setWords(x, id, x.atom("_NET_WM_WINDOW_OPACITY"), "CARDINAL", opacity * 0x01010101);
        x.sync();
    }

    @Override
    public void activate() {
        if (manager.isRunning()) {
            manager.request(id, "_NET_ACTIVE_WINDOW", WindowManager.FROM_PAGER);
        } else {
            x.tell(Core.CONFIGURE_WINDOW, 0, id, STACK_MODE, 0);
            x.attempt(Core.SET_INPUT_FOCUS, REVERT_TO_POINTER_ROOT, id, 0);
        }
    }

    @Override
    public void close() {
        int delete = x.atom("WM_DELETE_WINDOW");
        if (Property.of(x, id, "WM_PROTOCOLS").contains(delete)) {
            x.sendMessage(id, 0, id, "WM_PROTOCOLS", delete);
            x.sync();
        } else {
            // This is also what its close button would do.
            kill();
        }
    }

    @Override
    public void kill() {
        x.attempt(Core.KILL_CLIENT, 0, id);
        manager.settle();
    }

    private void setFlags(boolean on, int first, int second) {
        manager.request(id, STATE, on ? 1 : 0, first, second, WindowManager.FROM_PAGER);
    }

    private void setVisible(boolean visible) {
        if (visible == states().contains(State.VISIBLE)) {
            return;
        }
        Area frame = frame();
        if (visible) {
            x.tell(Core.MAP_WINDOW, 0, id);
            manager.settle();
            // The window manager takes it for a new window, and places it where it likes.
            setFrame(new Area(frame.x(), frame.y(), frame().width(), frame().height()));
            HiddenWindows.set(x, id, false);
        } else {
            HiddenWindows.set(x, id, true);
            Property extents = Property.of(x, id, "_NET_FRAME_EXTENTS");
            x.tell(Core.UNMAP_WINDOW, 0, id);
            x.sendEvent(x.root(), Core.WINDOW_MANAGER_MASK, Core.UNMAP_NOTIFY, x.root(), id);
            manager.settle();
            Property.setWords(x, id, x.atom("_NET_FRAME_EXTENTS"), "CARDINAL", extents.words());
            setFrame(frame);
        }
        x.sync();
    }
}
