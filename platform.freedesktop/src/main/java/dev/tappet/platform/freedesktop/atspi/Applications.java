package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.freedesktop.LimitedWindow;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The programs on the accessibility bus, and which of their objects stands for a window. */
final class Applications implements AutoCloseable {

    private static final String DBUS = "org.freedesktop.DBus";

    /** A program's top-level object, as far as it can be known without opening the program. */
    record Frame(String owner, String path, long processId) {
        Call request(String type, String method, Object... arguments) {
            return Call.of(owner, path, Accessible.PREFIX + type, method, arguments);
        }

        /** A number for the window, where the display server has none. */
        long handle() {
            return LimitedWindow.FIRST_HANDLE
                    + Math.floorMod(owner.hashCode() * 0x9E3779B1L + path.hashCode(), LimitedWindow.FIRST_HANDLE);
        }

        Call nameRequest() {
            return Call.of(owner, path, Accessible.PROPERTIES, "Get", Accessible.PREFIX + "Accessible", "Name");
        }
    }

    private final Bus bus;
    private final Map<String, Program> programs = new HashMap<>();

    private Applications(Bus bus) {
        this.bus = bus;
    }

    /** Looks where toolkits look: the environment, the display server, and then the session bus. */
    static Applications connect(Map<String, String> environment, Supplier<String> fromDisplay) {
        try {
            return Bus.open(environment.getOrDefault("AT_SPI_BUS_ADDRESS", ""))
                    .or(() -> Bus.open(fromDisplay.get()))
                    .or(() -> Bus.open(addressFromSession(environment)))
                    .map(Applications::new)
                    .orElseThrow(
                            () -> new RefusedException(
                                    "there is no accessibility bus, so other programs' controls cannot be reached; install at-spi2-core, and run within a D-Bus session"));
        } catch (LinkageError e) {
            throw new RefusedException("there is no accessibility bus: the library libdbus-1.so.3 cannot be loaded");
        }
    }

    static Call toBus(String method, String name) {
        return Call.of(DBUS, "/org/freedesktop/DBus", DBUS, method, name);
    }

    Bus bus() {
        return bus;
    }

    /** The top-level objects of some processes. */
    List<Frame> frames(LongPredicate processes) {
        List<String> owners = bus.call(
                        new Frame("org.a11y.atspi.Registry", Accessible.ROOT, 0).request("Accessible", "GetChildren"))
                .part(0)
                .parts()
                .map(reference -> reference.text(0))
                .toList();
        List<Reply> pids = bus.callAll(owners.stream()
                .map(owner -> toBus("GetConnectionUnixProcessID", owner))
                .toList());
        List<Frame> roots = IntStream.range(0, owners.size())
                .mapToObj(i ->
                        new Frame(owners.get(i), Accessible.ROOT, pids.get(i).number(0)))
                .filter(root -> processes.test(root.processId))
                .toList();
        List<Reply> lists = bus.callAll(roots.stream()
                .map(root -> root.request("Accessible", "GetChildren"))
                .toList());
        if (roots.size() == 1 && lists.get(0).error().equals(Bus.NO_REPLY)) {
            open(roots.get(0)).checked(lists.get(0));
        }
        return IntStream.range(0, roots.size())
                .boxed()
                .flatMap(i -> lists.get(i)
                        .part(0)
                        .parts()
                        .map(child -> new Frame(child.text(0), child.text(1), roots.get(i).processId)))
                .toList();
    }

    /** Of the process's windows, the one with this title and most like it in shape. */
    Optional<Accessible> frameOf(Window window, Stage stage) {
        long pid = window.processId().orElse(0);
        List<Frame> frames = frames(other -> other == pid);
        // A sandboxed program reaches the bus through a proxy, which is another process.
        List<Frame> titled =
                titled(frames.isEmpty() && isSandboxed(pid) ? frames(other -> true) : frames, window.title());
        // A title can differ from the name, as that of a message box does.
        List<Frame> candidates = titled.isEmpty() ? frames : titled;
        if (candidates.size() <= 1) {
            return candidates.stream().findFirst().map(this::open);
        }
        boolean isActive = stage.isActive(window);
        return candidates.stream()
                .min(Comparator.comparing((Frame frame) -> frame.handle() != window.handle())
                        .thenComparingDouble(frame ->
                                stage.knowsPlace(window) ? difference(frame, window.frame(), stage.scale(window)) : 0)
                        .thenComparing(frame -> open(frame).is(States.ACTIVE) != isActive))
                .map(this::open);
    }

    Accessible open(Frame frame) {
        Program program = programs.get(frame.owner);
        if (program == null) {
            programs.values().removeIf(Applications::closeIfEnded);
            program = new Program(bus, frame.owner);
            programs.put(frame.owner, program);
        }
        return new Accessible(program, frame.owner, frame.path);
    }

    @Override
    public void close() {
        programs.values().forEach(Program::close);
        bus.close();
    }

    private static boolean closeIfEnded(Program program) {
        boolean hasEnded = !program.isRunning();
        if (hasEnded) {
            program.close();
        }
        return hasEnded;
    }

    private List<Frame> titled(List<Frame> frames, String title) {
        List<Reply> names = bus.callAll(frames.stream().map(Frame::nameRequest).toList());
        return IntStream.range(0, frames.size())
                .filter(i -> !names.get(i).failed() && names.get(i).text(0).equals(title))
                .mapToObj(frames::get)
                .toList();
    }

    private static boolean isSandboxed(long pid) {
        return pid == 0 || Files.exists(Path.of("/proc/" + pid + "/root/.flatpak-info"));
    }

    /** Where the display server gives the scale, programs do not know their places. */
    private double difference(Frame frame, Area place, double givenScale) {
        Area area = Placement.areaIn(bus.call(frame.request("Component", "GetExtents", new Call.Unsigned(0))));
        double scale = givenScale > 0 ? givenScale : Placement.scale(place, area);
        return (givenScale > 0 ? 0 : Math.abs(area.x() * scale - place.x()) + Math.abs(area.y() * scale - place.y()))
                + Math.abs(area.width() * scale - place.width())
                + Math.abs(area.height() * scale - place.height());
    }

    private static String addressFromSession(Map<String, String> environment) {
        Optional<Bus> found = Bus.openSession(environment);
        if (found.isEmpty()) {
            return "";
        }
        try (Bus session = found.get()) {
            return session.call(Call.of("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress"))
                    .text(0);
        }
    }
}
