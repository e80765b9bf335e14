package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** An object in another program. Interfaces are named without their prefix, as "Text". */
record Accessible(Bus bus, String owner, String path) {
    static final String ROOT = "/org/a11y/atspi/accessible/root";
    static final Call.Unsigned WINDOW_COORDINATES = new Call.Unsigned(1);

    private static final String PREFIX = "org.a11y.atspi.";
    private static final String PROPERTIES = "org.freedesktop.DBus.Properties";
    private static final int TEXT_DEPTH = 6;

    Call request(String type, String method, Object... arguments) {
        return Call.of(owner, path, PREFIX + type, method, arguments);
    }

    Call propertyRequest(String type, String name) {
        return Call.of(owner, path, PROPERTIES, "Get", PREFIX + type, name);
    }

    /** The reply has failed if the object lacks the interface. */
    Reply call(String type, String method, Object... arguments) {
        return checked(bus.call(request(type, method, arguments)));
    }

    Reply property(String type, String name) {
        return checked(bus.call(propertyRequest(type, name)));
    }

    boolean setValue(double value) {
        return !checked(bus.call(Call.of(
                        owner, path, PROPERTIES, "Set", PREFIX + "Value", "CurrentValue", new Call.Variant(value))))
                .failed();
    }

    /** Toolkits answer a call on an interface that the object lacks with warnings in their logs. */
    boolean has(String type) {
        return call("Accessible", "GetInterfaces").part(0).values().contains(PREFIX + type);
    }

    String name() {
        return property("Accessible", "Name").text(0);
    }

    int role() {
        return call("Accessible", "GetRole").number(0);
    }

    States states() {
        return States.in(call("Accessible", "GetState"));
    }

    List<Accessible> children() {
        return all(call("Accessible", "GetChildren"));
    }

    /** The object that a reference names. */
    Accessible at(Reply reference) {
        return new Accessible(bus, reference.text(0), reference.text(1));
    }

    List<Accessible> all(Reply references) {
        return references
                .part(0)
                .parts()
                .map(this::at)
                .filter(Accessible::exists)
                .toList();
    }

    boolean exists() {
        return !path.isEmpty() && !path.endsWith("/null");
    }

    /** Its name, or else its text, or else the first such within it. */
    String label() {
        return label(TEXT_DEPTH);
    }

    String contents() {
        return call("Text", "GetText", 0, -1).text(0);
    }

    /** The index of the action with one of these names, or -1. */
    int action(String... names) {
        int count = has("Action") ? property("Action", "NActions").number(0) : 0;
        return IntStream.range(0, count)
                .filter(index -> List.of(names)
                        .contains(call("Action", "GetName", index).text(0).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(-1);
    }

    /** Returns whether it has such an action. The program may well end by it. */
    boolean perform(String... names) {
        int index = action(names);
        if (index >= 0) {
            callAside(request("Action", "DoAction", index));
        }
        return index >= 0;
    }

    /**
     * GTK 3 runs an action while it is still dispatching the call, and hears nothing more on that connection until a
     * dialog which the action opens has closed. So actions go over a connection of their own.
     */
    private void callAside(Call call) {
        String address = new Accessible(bus, owner, ROOT)
                .call("Application", "GetApplicationBusAddress")
                .text(0);
        Optional<Bus> direct =
                address.startsWith("unix:") && !address.contains(";") ? Bus.openDirect(address) : Optional.empty();
        if (direct.isEmpty()) {
            bus.call(call);
            return;
        }
        try (Bus aside = direct.get()) {
            aside.call(call);
        }
    }

    static Area areaIn(Reply extents) {
        Reply box = extents.part(0);
        return new Area(box.number(0), box.number(1), box.number(2), box.number(3));
    }

    Reply checked(Reply reply) {
        if (reply.error().equals(Bus.NO_REPLY) && isOwnerRunning()) {
            throw new RefusedException("the program is not answering, so its controls cannot be reached");
        }
        if (reply.error().matches(".*\\.(NoReply|ServiceUnknown|UnknownObject|Disconnected|NameHasNoOwner)")) {
            throw new VanishedException();
        }
        return reply;
    }

    private boolean isOwnerRunning() {
        return bus.call(Applications.toBus("NameHasOwner", owner)).isTrue();
    }

    private String label(int depth) {
        String name = name();
        String text = name.isEmpty() && has("Text") ? contents() : name;
        return !text.isEmpty() || depth == 0
                ? text
                : children().stream()
                        .map(child -> child.label(depth - 1))
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElse("");
    }
}
