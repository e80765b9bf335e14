package dev.tappet.platform.x11.window;

import dev.tappet.api.desktop.Registration;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Property;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells listeners when windows come, go, are activated or change their titles. */
final class WindowEvents implements AutoCloseable {
    private static final String LIST = "_NET_CLIENT_LIST";
    private static final int MAP_NOTIFY = 19;

    private final Connection x;
    private final Set<Integer> watchedProperties;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    WindowEvents(Map<String, String> environment) {
        x = Connection.open(environment);
        watchedProperties = Stream.of(
                        LIST,
                        "_NET_CLIENT_LIST_STACKING",
                        "_NET_ACTIVE_WINDOW",
                        "_NET_WM_NAME",
                        "WM_NAME",
                        "WM_CLASS",
                        "WM_STATE")
                .map(x::atom)
                .collect(Collectors.toSet());
        x.selectEvents(x.root(), Core.PROPERTY_CHANGE_MASK | Core.SUBSTRUCTURE_NOTIFY_MASK);
        watchListedWindows();
        x.listen("tappet-windows", this::handle, this::tellListeners);
    }

    Registration add(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void close() {
        x.close();
    }

    private void handle(Packet event) {
        boolean isProperty = event.type() == Core.PROPERTY_NOTIFY;
        if (isProperty && event.s32(8) == x.atom(LIST)) {
            watchListedWindows();
        }
        // Without a window manager there is only mapping to go by.
        if (isProperty
                ? watchedProperties.contains(event.s32(8))
                : event.type() == MAP_NOTIFY || event.type() == Core.UNMAP_NOTIFY) {
            tellListeners();
        }
    }

    private void watchListedWindows() {
        for (int window : Property.of(x, x.root(), LIST).words()) {
            x.selectEvents(window, Core.PROPERTY_CHANGE_MASK);
        }
        x.sync();
    }

    private void tellListeners() {
        listeners.forEach(Runnable::run);
    }
}
