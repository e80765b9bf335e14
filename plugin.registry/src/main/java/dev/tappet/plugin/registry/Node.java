package dev.tappet.plugin.registry;

import dev.tappet.api.system.RegistryService.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** A key in memory. As on Windows, its keys are in the order of their names, and its values in the order written. */
final class Node {
    private record Named(String name, Value value) {}

    private final String name;
    private final Map<String, Node> keys = new TreeMap<>();
    private final Map<String, Named> values = new LinkedHashMap<>();
    private long written;

    // Scripts list a key by asking for each place in turn.
    private @Nullable List<String> keyNames;
    private @Nullable List<String> valueNames;

    Node(String name) {
        this.name = name;
    }

    /** One unit to one, so that "ß" and "SS" stay two names. */
    static String folded(String name) {
        char[] units = name.toCharArray();
        for (int i = 0; i < units.length; i++) {
            units[i] = Character.toUpperCase(units[i]);
        }
        return new String(units);
    }

    @Nullable
    Node find(String path) {
        Node node = this;
        for (String part : KeyName.split(path)) {
            node = node == null ? null : node.keys.get(folded(part));
        }
        return node;
    }

    @Nullable
    Value value(String valueName) {
        Named found = values.get(folded(valueName));
        return found == null ? null : found.value();
    }

    List<String> keyNames() {
        if (keyNames == null) {
            keyNames = keys.values().stream().map(key -> key.name).toList();
        }
        return keyNames;
    }

    List<String> valueNames() {
        if (valueNames == null) {
            valueNames = values.values().stream().map(Named::name).toList();
        }
        return valueNames;
    }

    /** When it last changed, in milliseconds since 1970. */
    long written() {
        return written;
    }

    void apply(Change change, long time) {
        switch (change.kind()) {
            case CREATE_KEY -> create(change.key(), time).changed(time);
            case SET_VALUE ->
                create(change.key(), time)
                        .changed(time)
                        .values
                        .merge(
                                folded(change.name()),
                                new Named(change.name(), change.value()),
                                (old, fresh) -> new Named(old.name(), fresh.value()));
            case DELETE_VALUE -> {
                Node key = find(change.key());
                if (key != null) {
                    key.changed(time).values.remove(folded(change.name()));
                }
            }
            case DELETE_KEY -> {
                int last = change.key().lastIndexOf('\\');
                Node parent = find(change.key().substring(0, last));
                if (parent != null) {
                    parent.changed(time).keys.remove(folded(change.key().substring(last + 1)));
                }
            }
        }
    }

    /** Gives the changes that make this key and all within it, each with its time. */
    void describe(String path, ObjLongConsumer<Change> changes) {
        keys.values().forEach(key -> key.describe(path.isEmpty() ? key.name : path + "\\" + key.name, changes));
        values.values().forEach(each -> changes.accept(Change.setValue(path, each.name(), each.value()), written));
        changes.accept(Change.createKey(path), written);
    }

    private Node create(String path, long time) {
        Node node = this;
        for (String part : KeyName.split(path)) {
            Node child = node.keys.get(folded(part));
            if (child == null) {
                child = new Node(part).changed(time);
                node.changed(time).keys.put(folded(part), child);
            }
            node = child;
        }
        return node;
    }

    private Node changed(long time) {
        written = time;
        keyNames = null;
        valueNames = null;
        return this;
    }
}
