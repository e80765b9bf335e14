package dev.tappet.platform.wayland;

import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.wayland.device.Camera;
import dev.tappet.platform.wayland.device.Keys;
import dev.tappet.platform.wayland.device.Outputs;
import dev.tappet.platform.wayland.device.Pointing;
import dev.tappet.platform.wayland.device.Seat;
import dev.tappet.platform.wayland.portal.Portal;
import dev.tappet.platform.wayland.portal.PortalKeys;
import dev.tappet.platform.wayland.portal.PortalScreen;
import dev.tappet.platform.wayland.window.Toplevels;
import dev.tappet.platform.wayland.wire.Wire;
import dev.tappet.platform.wayland.wlroots.Screencopy;
import dev.tappet.platform.wayland.wlroots.VirtualKeys;
import dev.tappet.platform.wayland.wlroots.VirtualPointer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What all sessions on one compositor share, so that the user is asked once and windows keep their handles. Each device
 * comes from the wlroots protocols if they are there, and otherwise from the portal, on first use.
 */
final class Desk {
    private static final long READING_MILLISECONDS = 100;

    private final Map<String, String> environment;
    private final Wire wire;
    private final Seat seat;
    private final Outputs outputs;
    private final Screencopy screencopy;
    private final Map<Boolean, Portal> portals = new HashMap<>();
    private final Object devices = new Object();
    private @Nullable Keys keys;
    private @Nullable Pointing pointing;
    private @Nullable Toplevels toplevels;
    private volatile long lastInput = System.nanoTime() - TimeUnit.SECONDS.toNanos(1);
    private int users;

    Desk(Map<String, String> environment, Wire wire) {
        this.environment = Map.copyOf(environment);
        this.wire = wire;
        this.seat = new Seat(wire);
        this.outputs = new Outputs(wire);
        this.screencopy = new Screencopy(wire, outputs);
    }

    Wire wire() {
        return wire;
    }

    Outputs outputs() {
        return outputs;
    }

    /** Counts a user in, unless it is too late. Each calls {@link #leave} once. */
    synchronized boolean enter() {
        users++;
        return wire.isOpen();
    }

    void leave() {
        synchronized (this) {
            if (--users > 0) {
                return;
            }
            // Programs would drop the events of a device that has gone before they came to them.
            awaitReading();
            wire.close();
        }
        synchronized (devices) {
            portals.values().forEach(Portal::close);
            portals.clear();
            screencopy.close();
        }
    }

    Keys keys() {
        synchronized (devices) {
            if (keys == null) {
                keys = wire.offers(VirtualKeys.PROTOCOL)
                        ? seat.plugIn(Seat.KEYBOARD, () -> new VirtualKeys(wire, seat))
                        : new PortalKeys(portal(true), wire, seat);
            }
            return keys;
        }
    }

    /** Without any keyboard, as on a server, no program believes that it has the focus. */
    void ensureKeyboard() {
        if (!seat.has(Seat.KEYBOARD) && wire.offers(VirtualKeys.PROTOCOL)) {
            keys();
        }
    }

    Pointing pointing() {
        synchronized (devices) {
            if (pointing == null) {
                pointing = seat.plugIn(
                        Seat.POINTER,
                        () -> wire.offers(VirtualPointer.PROTOCOL)
                                ? new VirtualPointer(wire, seat, outputs)
                                : new PortalScreen(portal(true), outputs).withPointer());
            }
            return pointing;
        }
    }

    /** A session for input shares the monitors too. */
    Camera camera() {
        synchronized (devices) {
            return wire.offers(Screencopy.PROTOCOL)
                    ? screencopy
                    : new PortalScreen(portal(portals.containsKey(true)), outputs);
        }
    }

    Toplevels toplevels() {
        synchronized (devices) {
            if (toplevels == null) {
                toplevels = new Toplevels(wire, seat);
            }
            return toplevels;
        }
    }

    /** What it takes to do the job of a protocol, if the compositor lacks that. */
    Optional<String> without(String protocol) {
        return wire.offers(protocol)
                ? Optional.empty()
                : Optional.of(Portal.describe(environment, !protocol.equals(Screencopy.PROTOCOL)));
    }

    void noteInput() {
        lastInput = System.nanoTime();
    }

    long millisecondsSinceInput() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastInput);
    }

    /** Gives programs time for the last input. Only the compositor can ask whether they have read it. */
    void awaitReading() {
        Waits.pause(READING_MILLISECONDS - millisecondsSinceInput());
    }

    private Portal portal(boolean withInput) {
        return portals.computeIfAbsent(withInput, unused -> Portal.open(environment, withInput));
    }
}
