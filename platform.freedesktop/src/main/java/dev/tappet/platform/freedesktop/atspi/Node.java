package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A snapshot of part of a window's tree. It is read a level at a time, with all of a level's calls in flight at once. */
final class Node {
    private static final int MOST_NODES = 20_000;
    private static final int CALLS_PER_NODE = 3;

    private final Accessible object;
    private final int role;
    private final States states;
    private final Area area;
    private final List<Node> children = new ArrayList<>();

    private Node(Accessible object, int role, States states, Area area) {
        this.object = object;
        this.role = role;
        this.states = states;
        this.area = area;
    }

    static Node read(Accessible frame) {
        Node root = new Node(frame, 0, frame.states(), new Area(0, 0, 0, 0));
        Set<Accessible> seen = new HashSet<>(Set.of(frame));
        List<Node> level = List.of(root);
        while (!level.isEmpty()) {
            level = readChildren(frame, level, seen).stream()
                    .filter(node -> Roles.holdsControls(node.role))
                    .toList();
        }
        return root;
    }

    Accessible object() {
        return object;
    }

    int role() {
        return role;
    }

    States states() {
        return states;
    }

    /** From top to bottom and left to right: toolkits list them in any order, GTK's grids backwards. */
    List<Node> childrenInReadingOrder() {
        List<Node> ordered = new ArrayList<>(children);
        if (role != Roles.PAGE_TAB_LIST) {
            ordered.sort(Comparator.comparingInt((Node node) -> node.area.y()).thenComparingInt(node -> node.area.x()));
        }
        return ordered;
    }

    Stream<Node> descendants() {
        return childrenInReadingOrder().stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }

    private static List<Node> readChildren(Accessible frame, List<Node> level, Set<Accessible> seen) {
        List<Reply> lists = frame.bus()
                .callAll(level.stream()
                        .map(node -> node.object.request("Accessible", "GetChildren"))
                        .toList());
        List<Node> parents = new ArrayList<>();
        List<Accessible> objects = new ArrayList<>();
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < level.size(); i++) {
            for (Accessible child : frame.all(unlessSilent(frame, lists.get(i)))) {
                if (seen.add(child)) {
                    parents.add(level.get(i));
                    objects.add(child);
                    calls.add(child.request("Accessible", "GetRole"));
                    calls.add(child.request("Accessible", "GetState"));
                    calls.add(child.request("Component", "GetExtents", Accessible.WINDOW_COORDINATES));
                }
            }
        }
        if (seen.size() > MOST_NODES) {
            throw new RefusedException(
                    "the window has more than " + MOST_NODES + " parts, which is too many to search");
        }
        List<Reply> replies = frame.bus().callAll(calls);
        List<Node> found = new ArrayList<>();
        for (int i = 0; i < objects.size(); i++) {
            int at = CALLS_PER_NODE * i;
            Reply role = unlessSilent(frame, replies.get(at));
            if (!role.failed()) {
                Node node = new Node(
                        objects.get(i),
                        role.number(0),
                        States.in(replies.get(at + 1)),
                        Accessible.areaIn(replies.get(at + 2)));
                parents.get(i).children.add(node);
                found.add(node);
            }
        }
        return found;
    }

    /** A part that has gone is left out, but a program that hangs must not look empty. */
    private static Reply unlessSilent(Accessible frame, Reply reply) {
        return reply.error().equals(Bus.NO_REPLY) ? frame.checked(reply) : reply;
    }
}
