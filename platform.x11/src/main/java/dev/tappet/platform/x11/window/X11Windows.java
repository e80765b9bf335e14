package dev.tappet.platform.x11.window;

import dev.tappet.api.desktop.Registration;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.X11Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The windows of one display. */
public final class X11Windows extends X11Session implements Windows {
    private static final String DIALOG_CLASS = "#32770";
    private static final int NORMAL_STATE = 1;
    private static final int FRAME_DEPTH = 2;

    /** The requests that describe a window. */
    private record Asked(int id, long title, long oldTitle, long classes, long type) {}

    private final WindowManager manager = new WindowManager(x);
    private @Nullable WindowEvents events;

    public X11Windows(Map<String, String> environment) {
        super(environment);
    }

    @Override
    public List<Window> list() {
        return describe(ids());
    }

    @Override
    public Optional<Window> active() {
        if (manager.isRunning()) {
            // With nothing else to activate, a window manager may go on naming a window that it has put away.
            IntStream named =
                    IntStream.of(Property.of(x, x.root(), "_NET_ACTIVE_WINDOW").word(0));
            return describe(named.filter(this::isInNormalState)).stream().findFirst();
        }
        try {
            int focus = x.focus();
            int window = focus == Core.POINTER_ROOT
                    ? clientOf(x.query(Core.QUERY_POINTER, 0, x.root()).s32(12), FRAME_DEPTH)
                    : focus;
            Set<Integer> topLevel = ids().boxed().collect(Collectors.toSet());
            while (window != 0 && !topLevel.contains(window)) {
                window = x.query(Core.QUERY_TREE, 0, window).s32(12);
            }
            return withHandle(window);
        } catch (VanishedException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Window> withHandle(long handle) {
        return describe(ids().filter(id -> id == handle)).stream().findFirst();
    }

    @Override
    public void announce(long handle) {
        HiddenWindows.set(x, (int) handle, true);
        x.sync();
    }

    @Override
    public Optional<Window> desktop() {
        return Optional.of(new X11Window(x, manager, x.root(), "Program Manager", () -> List.of("Progman")));
    }

    @Override
    public Optional<String> limits() {
        return manager.isRunning() ? Optional.empty() : Optional.of(WindowManager.ABSENT);
    }

    @Override
    public Registration onChange(Runnable listener) {
        if (events == null) {
            events = new WindowEvents(environment);
        }
        return events.add(listener);
    }

    @Override
    protected void letGo() {
        if (events != null) {
            events.close();
        }
    }

    /** From front to back. */
    private IntStream ids() {
        x.dropEvents();
        long stacking = Property.ask(x, x.root(), "_NET_CLIENT_LIST_STACKING");
        long hidden = Property.ask(x, x.root(), HiddenWindows.LIST);
        boolean isManaged = manager.isRunning();
        Property managed = Property.take(x, stacking).orElseThrow();
        int[] shown = !isManaged
                ? unmanaged()
                : managed.isSet()
                        ? managed.words()
                        : Property.of(x, x.root(), "_NET_CLIENT_LIST").words();
        IntStream frontFirst = IntStream.range(0, shown.length).map(i -> shown[shown.length - 1 - i]);
        return IntStream.concat(
                        frontFirst, HiddenWindows.in(x, Property.take(x, hidden).orElseThrow()))
                .distinct();
    }

    private int[] unmanaged() {
        return IntStream.of(children(x.root()))
                .filter(window -> {
                    Packet attributes = x.reply(x.ask(Core.GET_WINDOW_ATTRIBUTES, 0, window));
                    boolean isPopup = attributes != null && attributes.u8(27) != 0;
                    return attributes != null
                            && attributes.u8(26) == X11Window.VIEWABLE
                            && (!isPopup || clientOf(window, FRAME_DEPTH) != window);
                })
                .map(window -> clientOf(window, FRAME_DEPTH))
                .toArray();
    }

    /** A window manager without EWMH still frames windows, and marks the real one with {@code WM_STATE}. */
    private int clientOf(int window, int depth) {
        if (depth == 0 || isClient(window)) {
            return window;
        }
        return IntStream.of(children(window))
                .map(child -> clientOf(child, depth - 1))
                .filter(this::isClient)
                .findFirst()
                .orElse(window);
    }

    private boolean isClient(int window) {
        return Property.take(x, Property.ask(x, window, "WM_STATE"))
                .filter(Property::isSet)
                .isPresent();
    }

    private boolean isInNormalState(int window) {
        return Property.take(x, Property.ask(x, window, "WM_STATE"))
                .filter(state -> state.word(0) == NORMAL_STATE)
                .isPresent();
    }

    private int[] children(int window) {
        Packet tree = x.reply(x.ask(Core.QUERY_TREE, 0, window));
        return tree == null ? new int[0] : tree.words(Packet.HEADER, tree.u16(16));
    }

    /** One round trip, however many there are. Those that vanish meanwhile are left out. */
    private List<Window> describe(IntStream ids) {
        List<Asked> requests = new ArrayList<>();
        for (int id : ids.toArray()) {
            requests.add(new Asked(
                    id,
                    Property.ask(x, id, "_NET_WM_NAME"),
                    Property.ask(x, id, "WM_NAME"),
                    Property.ask(x, id, "WM_CLASS"),
                    Property.ask(x, id, "_NET_WM_WINDOW_TYPE")));
        }
        List<Window> windows = new ArrayList<>();
        for (Asked asked : requests) {
            Optional<Property> title = Property.take(x, asked.title);
            Optional<Property> oldTitle = Property.take(x, asked.oldTitle);
            Optional<Property> classes = Property.take(x, asked.classes);
            Optional<Property> type = Property.take(x, asked.type);
            if (title.isPresent() && oldTitle.isPresent() && classes.isPresent() && type.isPresent()) {
                String text = (title.get().isSet() ? title : oldTitle).get().text(x);
                windows.add(new X11Window(x, manager, asked.id, text, () -> classNames(classes.get(), type.get())));
            }
        }
        return windows;
    }

    /** {@code WM_CLASS} holds the instance's name, then the class's. */
    private List<String> classNames(Property classes, Property type) {
        List<String> names = new ArrayList<>(List.of(classes.text().split("\0", 3)));
        names.removeIf(String::isEmpty);
        Collections.reverse(names);
        if (type.contains(x.atom("_NET_WM_WINDOW_TYPE_DIALOG"))) {
            names.add(DIALOG_CLASS);
        }
        return names.isEmpty() ? List.of("") : names;
    }
}
