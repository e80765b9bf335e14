package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One program on the accessibility bus. Where it offers a connection of its own, that saves half of each call's way. */
final class Program implements AutoCloseable {
    private static final int MOST_REMEMBERED = 50_000;
    private static final long AWAKENING_MILLISECONDS = 100;

    private final Bus shared;
    private final String owner;
    private final Toolkit toolkit;
    private final String address;
    private final @Nullable Bus direct;
    private final Map<Call, Reply> constants = new HashMap<>();
    private final Set<Integer> awakeRoles = new HashSet<>();

    Program(Bus shared, String owner) {
        this.shared = shared;
        this.owner = owner;
        Accessible root = new Accessible(this, owner, Accessible.ROOT);
        Reply name = root.checked(shared.call(root.propertyRequest("Application", "ToolkitName")));
        toolkit = Toolkit.of(
                name.text(0),
                shared.call(root.propertyRequest("Application", "Version")).text(0));
        String offered = toolkit == Toolkit.QT
                ? ""
                : shared.call(root.request("Application", "GetApplicationBusAddress"))
                        .text(0);
        // Other kinds of address could start a process, or lead off this machine.
        address = offered.startsWith("unix:") && !offered.contains(";") ? offered : "";
        direct = Bus.openDirect(address).orElse(null);
    }

    Toolkit toolkit() {
        return toolkit;
    }

    Reply call(Call call) {
        return callAll(List.of(call)).get(0);
    }

    /** A window can hold parts that another process draws. */
    List<Reply> callAll(List<Call> calls) {
        return direct != null
                        && direct.isConnected()
                        && calls.stream().allMatch(call -> call.destination().equals(owner))
                ? direct.callAll(calls)
                : shared.callAll(calls);
    }

    /** For a question whose answer never changes. */
    Reply callOnce(Call call) {
        Reply reply = constants.get(call);
        if (reply == null) {
            reply = call(call);
            if (constants.size() == MOST_REMEMBERED) {
                constants.clear();
            }
            if (!reply.failed()) {
                constants.put(call, reply);
            }
        }
        return reply;
    }

    /**
     * For a call that may open a dialog. Until that has closed Qt does not answer the call, and GTK 3 hears nothing more on
     * the call's connection.
     */
    void act(Call call) {
        if (toolkit == Toolkit.QT) {
            shared.tell(call);
            shared.call(new Accessible(this, owner, Accessible.ROOT).request("Accessible", "GetRole"));
            return;
        }
        Optional<Bus> aside = call.destination().equals(owner) ? Bus.openDirect(address) : Optional.empty();
        aside.orElse(shared).call(call);
        aside.ifPresent(Bus::close);
    }

    /** Gecko fetches each kind of fact from its pages only once that has been asked for, and answers with nothing meanwhile. */
    void awaken(Node window) {
        List<Call> questions = new ArrayList<>();
        window.descendants()
                .filter(node ->
                        node.role() == Roles.DOCUMENT_WEB && node.states().has(States.SHOWING))
                .flatMap(Node::descendants)
                .filter(node -> !Roles.className(node.role(), toolkit).isEmpty() && awakeRoles.add(node.role()))
                .map(Node::object)
                .forEach(object -> {
                    questions.add(object.request("Accessible", "GetRelationSet"));
                    Map.of(
                                    "Accessible",
                                    "Name",
                                    "Action",
                                    "NActions",
                                    "Text",
                                    "CharacterCount",
                                    "Value",
                                    "CurrentValue",
                                    "Table",
                                    "NRows")
                            .forEach((type, name) -> {
                                if (object.has(type)) {
                                    questions.add(object.propertyRequest(type, name));
                                }
                            });
                });
        if (!questions.isEmpty()) {
            callAll(questions);
            Waits.pause(AWAKENING_MILLISECONDS);
        }
    }

    boolean isRunning() {
        return shared.call(Applications.toBus("NameHasOwner", owner)).isTrue();
    }

    @Override
    public void close() {
        if (direct != null) {
            direct.close();
        }
    }
}
