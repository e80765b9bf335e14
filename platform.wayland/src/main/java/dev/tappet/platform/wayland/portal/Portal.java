package dev.tappet.platform.wayland.portal;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import dev.tappet.platform.freedesktop.dbus.Signal;
import dev.tappet.platform.wayland.wire.Libc;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A session with the desktop's portal, which shares the monitors and, if asked, the keyboard and the pointer. The user is
 * asked first, unless the portal has kept an earlier consent.
 */
public final class Portal implements AutoCloseable {
    private static final String SERVICE = "org.freedesktop.portal.Desktop";
    private static final String PATH = "/org/freedesktop/portal/desktop";
    private static final String REMOTE_DESKTOP = "org.freedesktop.portal.RemoteDesktop";
    private static final String SCREEN_CAST = "org.freedesktop.portal.ScreenCast";
    private static final String MISSING =
            "this compositor lets input and capture pass only through a portal, and has none for ";
    private static final String INSTALL =
            "; install xdg-desktop-portal with xdg-desktop-portal-gnome or xdg-desktop-portal-kde";
    private static final int KEYBOARD_AND_POINTER = 3;
    private static final int MONITORS = 1;
    private static final int CURSOR_AS_DATA = 4;
    private static final int UNTIL_REVOKED = 2;
    private static final int CONSENT_SECONDS = 120;
    private static final int POLL_MILLISECONDS = 50;

    /** A shared monitor: its node in PipeWire, and its place in the compositor's units. */
    record Monitor(int node, Area place) {}

    private final Map<String, String> environment;
    private final Bus bus;
    private final Map<Monitor, Video> videos = new HashMap<>();
    private Call.ObjectPath session = new Call.ObjectPath("/");
    private List<Monitor> monitors = List.of();

    private Portal(Map<String, String> environment, boolean withInput) {
        this.environment = environment;
        this.bus = Bus.openSession(environment)
                .orElseThrow(() -> new RefusedException(MISSING + subject(withInput) + ": there is no session bus"));
    }

    /** Waits for the user's answer. */
    public static Portal open(Map<String, String> environment, boolean withInput) {
        Portal portal = new Portal(environment, withInput);
        try {
            portal.start(withInput);
            return portal;
        } catch (RuntimeException e) {
            portal.close();
            throw e;
        }
    }

    /** Says what a session would take, without asking the user anything. */
    public static String describe(Map<String, String> environment, boolean withInput) {
        try (Portal portal = new Portal(environment, withInput)) {
            return subject(withInput) + " passes through the desktop's portal, which asks for consent "
                    + (portal.canKeepConsent(withInput) ? "once" : "in each run");
        } catch (RefusedException e) {
            return String.valueOf(e.getMessage());
        }
    }

    List<Monitor> monitors() {
        return monitors;
    }

    /** Sends one event of input. */
    synchronized void notify(String method, Object... arguments) {
        Object[] all = Stream.concat(Stream.of(session, Map.of()), Stream.of(arguments))
                .toArray();
        succeeded(bus.call(Call.of(SERVICE, PATH, REMOTE_DESKTOP, "Notify" + method, all)));
    }

    /** The pictures of a monitor, which start to flow now. */
    synchronized Video video(Monitor monitor) {
        return videos.computeIfAbsent(monitor, unused -> {
            Reply remote =
                    succeeded(bus.call(Call.of(SERVICE, PATH, SCREEN_CAST, "OpenPipeWireRemote", session, Map.of())));
            try {
                return new Video(remote.number(0), monitor.node);
            } catch (LinkageError e) {
                Libc.close(remote.number(0));
                throw new RefusedException(
                        "the screen cannot be captured without libpipewire-0.3.so.0; install the package libpipewire-0.3-0");
            }
        });
    }

    /** The session ends with its connection. */
    @Override
    public synchronized void close() {
        videos.values().forEach(Video::close);
        bus.close();
    }

    private void start(boolean withInput) {
        String main = withInput ? REMOTE_DESKTOP : SCREEN_CAST;
        Consent consent = new Consent(environment, subject(withInput));
        Map<String, Object> keeping = new HashMap<>();
        if (canKeepConsent(withInput)) {
            keeping.put("persist_mode", new Call.Unsigned(UNTIL_REVOKED));
            consent.token().ifPresent(token -> keeping.put("restore_token", token));
        }
        bus.subscribe(
                "type='signal',sender='" + SERVICE + "',interface='org.freedesktop.portal.Request',member='Response'");
        String handle = request(main, "CreateSession", Map.of("session_handle_token", "tappet"))
                .entry("session_handle")
                .text(1);
        if (!handle.matches("(/\\w+)+")) {
            throw new RefusedException("the desktop's portal gave no session");
        }
        session = new Call.ObjectPath(handle);
        Map<String, Object> sources = new HashMap<>(Map.of("types", new Call.Unsigned(MONITORS), "multiple", true));
        if ((property(SCREEN_CAST, "AvailableCursorModes") & CURSOR_AS_DATA) != 0) {
            sources.put("cursor_mode", new Call.Unsigned(CURSOR_AS_DATA));
        }
        if (withInput) {
            keeping.put("types", new Call.Unsigned(KEYBOARD_AND_POINTER));
            request(REMOTE_DESKTOP, "SelectDevices", session, keeping);
        } else {
            sources.putAll(keeping);
        }
        request(SCREEN_CAST, "SelectSources", session, sources);
        Reply granted = request(main, "Start", session, "", Map.of());
        if (withInput && (granted.entry("devices").number(1) & KEYBOARD_AND_POINTER) != KEYBOARD_AND_POINTER) {
            throw new RefusedException(
                    "the keyboard and the pointer were not shared; allow remote interaction when the desktop asks");
        }
        consent.keep(granted.entry("restore_token").text(1));
        monitors = granted.entry("streams")
                .part(1)
                .parts()
                .map(stream -> {
                    Reply place = stream.part(1).entry("position").part(1);
                    Reply size = stream.part(1).entry("size").part(1);
                    return new Monitor(
                            stream.number(0),
                            new Area(place.number(0), place.number(1), size.number(0), size.number(1)));
                })
                .toList();
    }

    private boolean canKeepConsent(boolean withInput) {
        int version = property(withInput ? REMOTE_DESKTOP : SCREEN_CAST, "version");
        if (version == 0) {
            throw new RefusedException(MISSING + subject(withInput) + INSTALL);
        }
        return version >= (withInput ? 2 : 4);
    }

    private int property(String type, String name) {
        return bus.call(Call.of(SERVICE, PATH, "org.freedesktop.DBus.Properties", "Get", type, name))
                .number(0);
    }

    /** The answer comes later, as a signal from an object that the call names. */
    private Reply request(String type, String method, Object... arguments) {
        String path = succeeded(bus.call(Call.of(SERVICE, PATH, type, method, arguments)))
                .text(0);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(CONSENT_SECONDS);
        while (System.nanoTime() < deadline
                && bus.isConnected()
                && !Thread.currentThread().isInterrupted()) {
            Optional<Reply> answer = bus.nextSignal(POLL_MILLISECONDS)
                    .filter(signal -> signal.path().equals(path))
                    .map(Signal::arguments);
            if (answer.isPresent() && answer.get().number(0) != 0) {
                throw new RefusedException(
                        answer.get().number(0) == 1
                                ? "the desktop asked whether to share the screen or its input, and that was declined"
                                : "the desktop's portal failed at " + method);
            }
            if (answer.isPresent()) {
                return answer.get().part(1);
            }
        }
        if (path.startsWith("/")) {
            bus.call(Call.of(SERVICE, path, "org.freedesktop.portal.Request", "Close"));
        }
        throw new RefusedException("the desktop asked whether to share the screen or its input, and nobody answered");
    }

    private static Reply succeeded(Reply reply) {
        if (reply.failed()) {
            throw new RefusedException(
                    "the desktop's portal refuses (" + reply.error() + "); sharing may have been stopped");
        }
        return reply;
    }

    private static String subject(boolean withInput) {
        return withInput ? "input" : "capture";
    }
}
