package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.Window;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The programs on the accessibility bus, and which of their objects stands for an X window. */
final class Applications implements AutoCloseable {
    private static final String DBUS = "org.freedesktop.DBus";

    private final Bus bus;

    private Applications(Bus bus) {
        this.bus = bus;
    }

    /** Looks where toolkits look: the environment, the root window, and then the session bus. */
    static Applications connect(Map<String, String> environment, Stage stage) {
        try {
            return Bus.open(environment.getOrDefault("AT_SPI_BUS_ADDRESS", ""))
                    .or(() -> Bus.open(stage.busAddress()))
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

    boolean isConnected() {
        return bus.isConnected();
    }

    /** Of the process's windows, the one with this title and most like it in shape. */
    Optional<Accessible> frameOf(Window window) {
        Accessible registry = new Accessible(bus, "org.a11y.atspi.Registry", Accessible.ROOT);
        List<Accessible> programs = registry.all(bus.call(registry.request("Accessible", "GetChildren")));
        List<Reply> pids = bus.callAll(programs.stream()
                .map(program -> toBus("GetConnectionUnixProcessID", program.owner()))
                .toList());
        long pid = window.processId().orElse(0);
        List<Accessible> frames = new ArrayList<>();
        for (int i = 0; i < programs.size(); i++) {
            if (pids.get(i).number(0) == pid) {
                frames.addAll(programs.get(i).children());
            }
        }
        List<Accessible> titled = titled(frames, window.title());
        if (frames.isEmpty() && isSandboxed(pid)) {
            // It reaches the bus through a proxy, which is another process.
            titled = titled(
                    bus
                            .callAll(programs.stream()
                                    .map(program -> program.request("Accessible", "GetChildren"))
                                    .toList())
                            .stream()
                            .flatMap(children -> registry.all(children).stream())
                            .toList(),
                    window.title());
        }
        // A title can differ from the name, as that of a message box does.
        List<Accessible> candidates = titled.isEmpty() ? frames : titled;
        if (candidates.size() <= 1) {
            return candidates.stream().findFirst();
        }
        Area place = window.frame();
        return candidates.stream().min(Comparator.comparingDouble(frame -> difference(frame, place)));
    }

    @Override
    public void close() {
        bus.close();
    }

    private List<Accessible> titled(List<Accessible> frames, String title) {
        List<Reply> names = bus.callAll(frames.stream()
                .map(frame -> frame.propertyRequest("Accessible", "Name"))
                .toList());
        return IntStream.range(0, frames.size())
                .filter(i -> !names.get(i).failed() && names.get(i).text(0).equals(title))
                .mapToObj(frames::get)
                .toList();
    }

    private static boolean isSandboxed(long pid) {
        return pid == 0 || Files.exists(Path.of("/proc/" + pid + "/root/.flatpak-info"));
    }

    private static double difference(Accessible frame, Area place) {
        Area area = Accessible.areaIn(frame.bus().call(frame.request("Component", "GetExtents", new Call.Unsigned(0))));
        double scale = Placement.scale(place, area);
        return Math.abs(area.x() * scale - place.x())
                + Math.abs(area.y() * scale - place.y())
                + Math.abs(area.width() * scale - place.width())
                + Math.abs(area.height() * scale - place.height());
    }

    private static String addressFromSession(Map<String, String> environment) {
        String usual = "unix:path=" + environment.getOrDefault("XDG_RUNTIME_DIR", "/run") + "/bus";
        Optional<Bus> found = Bus.open(environment.getOrDefault("DBUS_SESSION_BUS_ADDRESS", usual));
        if (found.isEmpty()) {
            return "";
        }
        try (Bus session = found.get()) {
            return session.call(Call.of("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress"))
                    .text(0);
        }
    }
}
