package dev.tappet.platform.wayland.window;

import dev.tappet.api.desktop.Registration;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.LimitedWindow;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.wayland.device.Seat;
import dev.tappet.platform.wayland.wire.Event;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** The windows as the protocol for task bars has them: with titles and states, but without places or processes. */
public final class Toplevels implements Windows {
    public static final String PROTOCOL = "zwlr_foreign_toplevel_manager_v1";

    private static final int MAXIMIZE = 0;
    private static final int MINIMIZE = 2;
    private static final int ACTIVATE = 4;
    private static final int CLOSE = 5;
    private static final int IS_MAXIMIZED = 0;
    private static final int IS_MINIMIZED = 1;
    private static final int IS_ACTIVE = 2;

    private final Wire wire;
    private final Seat seat;
    // The last to have been active comes first, which is the nearest thing to an order from front to back.
    private final Deque<Toplevel> open = new ConcurrentLinkedDeque<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong handles = new AtomicLong(LimitedWindow.FIRST_HANDLE);

    public Toplevels(Wire wire, Seat seat) {
        this.wire = wire;
        this.seat = seat;
        wire.bind(PROTOCOL, 1, event -> {
            if (event.opcode() == 0) {
                Toplevel window = new Toplevel(event.number());
                wire.listen(window.id, window::on);
            }
        });
    }

    @Override
    public Optional<String> limits() {
        return Optional.of(
                "windows can be listed, activated and closed, but this compositor does not tell their places or processes");
    }

    @Override
    public List<Window> list() {
        wire.sync();
        return open.stream()
                .distinct()
                .sorted(Comparator.comparing((Toplevel window) -> window.activatedAt)
                        .reversed())
                .map(Window.class::cast)
                .toList();
    }

    @Override
    public Optional<Window> active() {
        return list().stream()
                .filter(window -> ((Toplevel) window).flags.contains(IS_ACTIVE))
                .findFirst();
    }

    @Override
    public Registration onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** All sessions share this list, which ends with its connection. */
    @Override
    public void close() {}

    private final class Toplevel extends LimitedWindow {
        private final int id;
        private final long handle = handles.getAndIncrement();
        private volatile String title = "";
        private volatile String program = "";
        private volatile Set<Integer> flags = Set.of();
        private volatile long activatedAt = Long.MIN_VALUE;

        Toplevel(int id) {
            this.id = id;
        }

        @Override
        public long handle() {
            return handle;
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public List<String> classNames() {
            return classesOf(program);
        }

        @Override
        public Set<State> states() {
            requireOpen();
            Set<State> states = EnumSet.of(State.VISIBLE, State.ENABLED);
            if (flags.contains(IS_MINIMIZED) || flags.contains(IS_MAXIMIZED)) {
                states.add(flags.contains(IS_MINIMIZED) ? State.MINIMIZED : State.MAXIMIZED);
            }
            return states;
        }

        @Override
        public void set(State state, boolean on) {
            if ((state == State.MINIMIZED || state == State.MAXIMIZED) && states().contains(state) != on) {
                request((state == State.MINIMIZED ? MINIMIZE : MAXIMIZE) + (on ? 0 : 1));
                Waits.until(() -> states().contains(state) == on);
            }
            super.set(state, on);
        }

        @Override
        public void activate() {
            request(ACTIVATE, seat.id());
        }

        @Override
        public void close() {
            request(CLOSE);
        }

        private void request(int opcode, Object... arguments) {
            requireOpen();
            wire.send(id, opcode, arguments);
            wire.sync();
        }

        private void requireOpen() {
            if (!open.contains(this)) {
                throw new VanishedException();
            }
        }

        private void on(Event event) {
            switch (event.opcode()) {
                case 0 -> title = event.text();
                case 1 -> program = event.text();
                case 4 -> flags = event.numbers().boxed().collect(Collectors.toSet());
                case 5 -> {
                    activatedAt = flags.contains(IS_ACTIVE) ? System.nanoTime() : activatedAt;
                    open.add(this);
                }
                case 6 -> open.remove(this);
                default -> {}
            }
            listeners.forEach(Runnable::run);
        }
    }
}
