package dev.tappet.plugin.objects;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code Hashtable} and {@code SortedList}. */
final class KeyedItems extends AutomationObject {
    private static final int INVALID_ARGUMENT = 0x80070057;

    private final boolean isSorted;
    private final Map<Object, Object> items = new LinkedHashMap<>();
    private final List<Object> sortedKeys = new ArrayList<>();

    KeyedItems(boolean isSorted) {
        super(isSorted ? "SortedList" : "Hashtable");
        this.isSorted = isSorted;
    }

    @Override
    public String progId() {
        return "System.Collections." + className();
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return keys().stream()
                .<Object>map(key -> new Entry(key, item(key)))
                .toList()
                .iterator();
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "", "item" -> item(call.argument(0));
            case "count", "capacity" -> items.size();
            case "contains", "containskey" -> items.containsKey(call.argument(0));
            case "containsvalue" -> items.containsValue(call.argument(0));
            case "keys", "getkeylist" -> listOrItem(call, keys());
            case "values", "getvaluelist" -> listOrItem(call, values());
            case "getkey" -> keyAt(call);
            case "getbyindex" -> item(keyAt(call));
            case "indexofkey" -> List.copyOf(keys()).indexOf(call.argument(0));
            case "indexofvalue" -> values().indexOf(call.argument(0));
            case "clone" -> {
                KeyedItems copy = new KeyedItems(isSorted);
                copy.items.putAll(items);
                copy.sortedKeys.addAll(sortedKeys);
                yield copy;
            }
            default -> change(call);
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        if (!call.name().matches("|item")) {
            throw call.notAssignable();
        }
        put(call, call.argument(0), value);
    }

    private Object change(Invocation call) {
        switch (call.name()) {
            case "add" -> {
                if (items.containsKey(call.argument(0))) {
                    throw call.failed(INVALID_ARGUMENT, "the key " + call.text(0) + " exists already");
                }
                put(call, call.argument(0), call.argument(1));
            }
            case "setbyindex" -> put(call, keyAt(call), call.argument(1));
            case "remove", "removeat" -> {
                Object key = call.name().equals("remove") ? call.argument(0) : keyAt(call);
                items.remove(key);
                sortedKeys.remove(key);
            }
            case "clear" -> {
                items.clear();
                sortedKeys.clear();
            }
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private void put(Invocation call, Object key, Object item) {
        if (isSorted && !items.containsKey(key)) {
            int found = Collections.binarySearch(sortedKeys, key, (one, other) -> ItemOrder.compare(call, one, other));
            sortedKeys.add(found < 0 ? -found - 1 : found, key);
        }
        items.put(key, Values.retain(item));
    }

    private Object item(Object key) {
        return items.getOrDefault(key, "");
    }

    private Object keyAt(Invocation call) {
        if (!isSorted) {
            throw call.unknown();
        }
        return sortedKeys.get(ItemOrder.place(call, 0, sortedKeys.size() - 1));
    }

    private Collection<Object> keys() {
        return isSorted ? sortedKeys : items.keySet();
    }

    private List<Object> values() {
        return keys().stream().map(this::item).toList();
    }

    private static Object listOrItem(Invocation call, Collection<Object> content) {
        Sequence list = new Sequence(Sequence.Kind.LIST, content);
        return call.has(0) ? list.get(call.context(), "Item", call.argument(0)) : list;
    }

    private static final class Entry extends AutomationObject {
        private final Object key;
        private final Object value;

        Entry(Object key, Object value) {
            super("DictionaryEntry");
            this.key = key;
            this.value = value;
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "key" -> key;
                case "value" -> value;
                default -> throw call.unknown();
            };
        }
    }
}
