package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.desktop.VanishedException;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An object in another program. Interfaces are named without their prefix, as "Text". */
record Accessible(Program program, String owner, String path) {
    static final String ROOT = "/org/a11y/atspi/accessible/root";
    static final String PROPERTIES = "org.freedesktop.DBus.Properties";
    static final String PREFIX = "org.a11y.atspi.";

    private static final int TEXT_DEPTH = 6;
    private static final int LABELLED_BY = 2;
    private static final String EMBEDDED_OBJECT = "\uFFFC";
    // What GTK 4 calls something that has no name.
    private static final Pattern NO_NAME = Pattern.compile("(Gtk|Adw)[A-Z]\\w+|Tab|Tab list");

    Toolkit toolkit() {
        return program.toolkit();
    }

    Call request(String type, String method, Object... arguments) {
        return Call.of(owner, path, PREFIX + type, method, arguments);
    }

    Call propertyRequest(String type, String name) {
        return Call.of(owner, path, PROPERTIES, "Get", PREFIX + type, name);
    }

    /** The reply has failed if the object lacks the interface. */
    Reply call(String type, String method, Object... arguments) {
        return checked(program.call(request(type, method, arguments)));
    }

    Reply property(String type, String name) {
        return checked(program.call(propertyRequest(type, name)));
    }

    double value() {
        return property("Value", "CurrentValue").real(0);
    }

    boolean setValue(double value) {
        return !checked(program.call(Call.of(
                        owner, path, PROPERTIES, "Set", PREFIX + "Value", "CurrentValue", new Call.Variant(value))))
                .failed();
    }

    /** Toolkits answer a call on an interface that the object lacks with warnings in their logs. */
    boolean has(String type) {
        return checked(program.callOnce(request("Accessible", "GetInterfaces")))
                .part(0)
                .values()
                .contains(PREFIX + type);
    }

    String name() {
        String name = property("Accessible", "Name").text(0);
        if (toolkit() != Toolkit.GTK_4) {
            return name;
        }
        // It gives a caption with an access key twice, as "_Open Open".
        String second = name.substring(Math.min(name.length(), name.length() / 2 + 1));
        return NO_NAME.matcher(name).matches()
                ? ""
                : name.replaceFirst("_", "").equals(second + " " + second) ? second : name;
    }

    int role() {
        return checked(program.callOnce(request("Accessible", "GetRole"))).number(0);
    }

    States states() {
        return States.in(call("Accessible", "GetState"));
    }

    boolean is(int state) {
        return states().has(state);
    }

    Accessible parent() {
        return at(property("Accessible", "Parent").part(0));
    }

    List<Accessible> children() {
        return all(call("Accessible", "GetChildren"));
    }

    /** The nearest objects within it that pass a test, down to some depth. */
    Stream<Accessible> find(Predicate<Accessible> test, int depth) {
        return depth == 0
                ? Stream.empty()
                : children().stream()
                        .flatMap(child -> test.test(child) ? Stream.of(child) : child.find(test, depth - 1));
    }

    /** The object that a reference names. */
    Accessible at(Reply reference) {
        return new Accessible(program, reference.text(0), reference.text(1));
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

    /** The text of the label that stands beside it. */
    Optional<String> caption() {
        return related(call("Accessible", "GetRelationSet"), LABELLED_BY)
                .map(label -> (label.has("Text") ? label.contents() : label.name()).strip());
    }

    Optional<Accessible> related(Reply relations, int kind) {
        return relations
                .part(0)
                .parts()
                .filter(relation -> relation.number(0) == kind)
                .map(relation -> at(relation.part(1).part(0)))
                .filter(Accessible::exists)
                .findFirst();
    }

    String contents() {
        if (toolkit() == Toolkit.CHROMIUM && role() == Roles.SPIN_BUTTON) {
            // Its text can lag a whole change behind.
            Reply shown = call("Accessible", "GetAttributes").part(0).entry("valuetext");
            if (!shown.values().isEmpty()) {
                return shown.text(1);
            }
        }
        // GTK 4 does not take -1 for the end of every kind of text.
        int end =
                toolkit() == Toolkit.GTK_4 ? property("Text", "CharacterCount").number(0) : -1;
        return call("Text", "GetText", 0, end).text(0).replace(EMBEDDED_OBJECT, "");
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
            program.act(request("Action", "DoAction", index));
        }
        return index >= 0;
    }

    Reply checked(Reply reply) {
        if (reply.error().equals(Bus.NO_REPLY) && program.isRunning()) {
            throw new RefusedException("the program is not answering, so its controls cannot be reached");
        }
        // Qt says of an object that it is unknown if only the method is.
        boolean isUnknown = reply.error().endsWith(".UnknownObject")
                && program.call(request("Accessible", "GetRole")).failed();
        if (isUnknown
                || (reply.failed()
                        && reply.error().matches(".*\\.(NoReply|ServiceUnknown|Disconnected|NameHasNoOwner)"))) {
            throw new VanishedException();
        }
        return reply;
    }

    private String label(int depth) {
        String name = name();
        String text = name.isEmpty() && has("Text") ? contents().strip() : name;
        return !text.isEmpty() || depth == 0
                ? text
                : children().stream()
                        .map(child -> child.label(depth - 1))
                        .filter(label -> !label.isEmpty())
                        .findFirst()
                        .orElse("");
    }
}
