package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.dbus.Bus;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part of a window's tree, which is kept between calls. Bringing it up to date takes one batch of questions about what is
 * visible, and only where the answers have changed is more read. What is hidden is read again when it is shown.
 */
final class Node {
    private static final int MOST_NODES = 20_000;

    private final Accessible object;
    private int role;
    private States states = new States(1L << States.VISIBLE);
    private Area area = new Area(0, 0, 1, 1);
    private List<Accessible> listed = List.of();
    private List<Node> children = List.of();

    Node(Accessible object) {
        this.object = object;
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
    List<Node> children() {
        return children;
    }

    Stream<Node> descendants() {
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }

    Node refresh() {
        List<Node> watched = new ArrayList<>(List.of(this));
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < watched.size(); i++) {
            Node node = watched.get(i);
            calls.add(node.object.request("Accessible", "GetState"));
            if (node.isOpen()) {
                calls.add(node.object.request("Accessible", "GetChildren"));
                watched.addAll(node.children);
            }
        }
        Iterator<Reply> replies = ask(calls).iterator();
        Set<Node> stale = new HashSet<>();
        Set<Node> toggled = new HashSet<>();
        for (Node node : watched) {
            boolean wasOpen = node.isOpen();
            Reply state = replies.next();
            States before = node.states;
            node.states = States.in(node == this ? object.checked(state) : state);
            if (!node.states.showsLike(before)) {
                toggled.add(node);
            }
            if (wasOpen ? !object.all(replies.next()).equals(node.listed) : node.isOpen()) {
                stale.add(node);
            }
        }
        // The order of children can change with what is shown, and is not known before they have been laid out.
        List<Node> level = watched.stream()
                .filter(node -> stale.contains(node)
                        || (node.isOpen()
                                && node.children.stream()
                                        .anyMatch(child -> toggled.contains(child) || child.awaitsLayout())))
                .toList();
        Set<Accessible> seen = watched.stream().map(Node::object).collect(Collectors.toCollection(HashSet::new));
        for (int read = watched.size(); !level.isEmpty(); read += level.size()) {
            if (Math.max(read, seen.size()) > MOST_NODES) {
                throw new RefusedException(
                        "the window has more than " + MOST_NODES + " parts, which is too many to search");
            }
            level = readChildren(level, seen);
        }
        return this;
    }

    private boolean isOpen() {
        return states.has(States.VISIBLE) && holdsControls();
    }

    private boolean holdsControls() {
        return Roles.holdsControls(role, object.toolkit());
    }

    private boolean awaitsLayout() {
        return states.has(States.VISIBLE)
                && area.width() <= 0
                && !object.toolkit().isBrowser();
    }

    /** Returns those of the children that are to be read in turn. */
    private List<Node> readChildren(List<Node> level, Set<Accessible> seen) {
        Iterator<Reply> lists = ask(level.stream()
                        .map(node -> node.object.request("Accessible", "GetChildren"))
                        .toList())
                .iterator();
        List<Node> next = new ArrayList<>();
        List<Call> calls = new ArrayList<>();
        for (Node parent : level) {
            Map<Accessible, Node> known =
                    parent.children.stream().collect(Collectors.toMap(Node::object, child -> child));
            parent.listed = object.all(lists.next());
            parent.children = new ArrayList<>();
            for (Accessible child : parent.listed.stream().distinct().toList()) {
                Node node = known.get(child);
                boolean isWatched = !seen.add(child);
                if (node == null) {
                    node = new Node(child);
                    next.add(node);
                } else if (!isWatched) {
                    next.add(node);
                }
                parent.children.add(node);
                calls.addAll(List.of(
                        child.request("Accessible", "GetRole"),
                        child.request("Accessible", "GetState"),
                        Placement.request(child)));
            }
        }

        Iterator<Reply> replies = ask(calls).iterator();
        level.forEach(parent -> parent.describeChildren(replies));
        return next.stream().filter(Node::holdsControls).toList();
    }

    private void describeChildren(Iterator<Reply> replies) {
        for (Node child : children) {
            child.role = replies.next().number(0);
            child.states = States.in(replies.next());
            child.area = Placement.areaIn(replies.next());
        }
        // A page's own order is its reading order, and does not change with the window's width.
        if (role != Roles.PAGE_TAB_LIST && !object.toolkit().isBrowser()) {
            children.sort(
                    Comparator.comparingInt((Node node) -> node.area.y()).thenComparingInt(node -> node.area.x()));
        }
    }

    /** A part that has gone reads as empty, but a program that hangs must not look so. */
    private List<Reply> ask(List<Call> calls) {
        List<Reply> replies = object.program().callAll(calls);
        replies.stream()
                .filter(reply -> reply.error().equals(Bus.NO_REPLY))
                .findFirst()
                .ifPresent(object::checked);
        return replies;
    }
}
