package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.desktop.Windows;
import dev.tappet.platform.freedesktop.LimitedWindow;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The windows that programs themselves report, for a compositor that lists none. */
public final class AccessibleWindows implements Windows {
    private static final Set<Integer> WINDOWS = Set.of(Roles.FRAME, Roles.DIALOG, Roles.ALERT, Roles.FILE_CHOOSER);

    private final Map<String, String> environment;
    private @Nullable Applications applications;

    public AccessibleWindows(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    @Override
    public Optional<String> limits() {
        return Optional.of(
                "this compositor lists no windows, so only those on XWayland or the accessibility bus are found; the latter have no known place, and cannot be moved or closed");
    }

    @Override
    public List<Window> list() {
        return List.copyOf(reported());
    }

    @Override
    public Optional<Window> active() {
        return reported().stream()
                .filter(window -> window.listed.has(States.ACTIVE))
                .map(Window.class::cast)
                .findFirst();
    }

    @Override
    public void close() {
        if (applications != null) {
            applications.close();
            applications = null;
        }
    }

    /** The active one comes first, and then the newest. */
    private List<Reported> reported() {
        if (applications == null) {
            applications = Applications.connect(environment, () -> "");
        }
        Applications programs = applications;
        List<Applications.Frame> frames = programs.frames(pid -> true);
        Iterator<Reply> replies = programs.bus()
                .callAll(frames.stream()
                        .flatMap(frame -> Stream.of(
                                frame.request("Accessible", "GetRole"),
                                frame.request("Accessible", "GetState"),
                                frame.nameRequest(),
                                new Applications.Frame(frame.owner(), Accessible.ROOT, 0).nameRequest()))
                        .toList())
                .iterator();
        List<Reported> windows = new ArrayList<>();
        for (Applications.Frame frame : frames) {
            Reported window = new Reported(
                    programs,
                    frame,
                    replies.next().number(0),
                    States.in(replies.next()),
                    replies.next().text(0),
                    replies.next().text(0));
            if (WINDOWS.contains(window.role) && window.listed.has(States.VISIBLE)) {
                windows.add(0, window);
            }
        }
        windows.sort(Comparator.comparing(window -> !window.listed.has(States.ACTIVE)));
        return windows;
    }

    private static final class Reported extends LimitedWindow {
        private final Applications programs;
        private final Applications.Frame frame;
        private final int role;
        private final States listed;
        private final String title;
        private final String program;

        Reported(
                Applications programs,
                Applications.Frame frame,
                int role,
                States listed,
                String title,
                String program) {
            this.programs = programs;
            this.frame = frame;
            this.role = role;
            this.listed = listed;
            this.title = title;
            this.program = program;
        }

        @Override
        public long handle() {
            return frame.handle();
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public List<String> classNames() {
            return Stream.concat(
                            classesOf(program).stream(), role == Roles.FRAME ? Stream.empty() : Stream.of("#32770"))
                    .toList();
        }

        @Override
        public OptionalLong processId() {
            return OptionalLong.of(frame.processId());
        }

        @Override
        public Set<State> states() {
            return programs.open(frame).is(States.ICONIFIED)
                    ? EnumSet.of(State.VISIBLE, State.ENABLED, State.MINIMIZED)
                    : EnumSet.of(State.VISIBLE, State.ENABLED);
        }

        /** A program raises its window as one of its controls takes the focus, if the compositor lets it. */
        @Override
        public void activate() {
            Accessible window = programs.open(frame);
            if (window.is(States.ACTIVE)) {
                return;
            }
            new Node(window)
                    .refresh()
                    .descendants()
                    .filter(node ->
                            node.states().has(States.FOCUSABLE) && node.states().has(States.SHOWING))
                    .min(Comparator.comparing(node -> !node.states().has(States.FOCUSED)))
                    .ifPresent(node -> node.object().call("Component", "GrabFocus"));
            if (!Waits.until(() -> window.is(States.ACTIVE))) {
                throw new RefusedException(
                        "this Wayland compositor does not let the window be activated; click it, by a picture or by its text");
            }
        }
    }
}
