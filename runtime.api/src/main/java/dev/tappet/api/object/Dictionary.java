package dev.tappet.api.object;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code Scripting.Dictionary}. It is here because it is how many libraries pass keyed data to and from scripts. */
public final class Dictionary extends AutomationObject {
    private static final int KEY_EXISTS = 0x800A01C9;
    private static final int NO_SUCH_KEY = 0x800A802B;
    private static final int INVALID_CALL = 0x800A0005;

    /** The key as it was first spelled, and its item. */
    private record Entry(Object key, Object item) {}

    private final Map<Object, Entry> entries = new LinkedHashMap<>();
    private int compareMode;

    public Dictionary() {
        super("Dictionary");
    }

    public int size() {
        return entries.size();
    }

    public @Nullable Object find(Object key) {
        Entry entry = entries.get(identity(key));
        return entry == null ? null : entry.item();
    }

    /** Sets an item, which keeps its place if its key exists. */
    public void put(Object key, Object item) {
        Object identity = identity(key);
        Entry earlier = entries.put(identity, new Entry(key, Values.retain(item)));
        if (earlier != null && !earlier.key().equals(key)) {
            entries.put(identity, new Entry(earlier.key(), item));
        }
    }

    public boolean remove(Object key) {
        return entries.remove(identity(key)) != null;
    }

    public void clear() {
        entries.clear();
    }

    /** A snapshot. */
    public List<Object> keys() {
        List<Object> keys = new ArrayList<>(entries.size());
        entries.values().forEach(entry -> keys.add(entry.key()));
        return keys;
    }

    /** A snapshot. */
    public List<Object> items() {
        List<Object> items = new ArrayList<>(entries.size());
        entries.values().forEach(entry -> items.add(entry.item()));
        return items;
    }

    @Override
    public String progId() {
        return "Scripting.Dictionary";
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return keys().iterator();
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "", "item" -> item(call.argument(0));
            case "exists" -> find(call.argument(0)) != null;
            case "add" -> add(call);
            case "count" -> size();
            case "keys" -> ScriptArray.copyOf(keys());
            case "items" -> ScriptArray.copyOf(items());
            case "comparemode" -> compareMode;
            case "remove" -> {
                if (!remove(call.argument(0))) {
                    throw missing(call);
                }
                yield NOTHING;
            }
            case "removeall" -> {
                clear();
                yield NOTHING;
            }
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        switch (call.name()) {
            case "", "item" -> put(call.argument(0), value);
            case "key" -> rename(call, value);
            case "comparemode" -> {
                if (!entries.isEmpty() && Values.toInt(value) != compareMode) {
                    throw call.failed(INVALID_CALL, "it can be changed only while the dictionary is empty");
                }
                compareMode = Values.toInt(value);
            }
            case "count", "exists", "keys", "items" -> throw call.notAssignable();
            default -> throw call.unknown();
        }
    }

    /** Reading a missing key adds it. */
    private Object item(Object key) {
        Object item = find(key);
        if (item == null) {
            put(key, "");
        }
        return item == null ? "" : item;
    }

    private Object add(Invocation call) {
        Object item = call.argument(1);
        requireAbsent(call, call.argument(0));
        put(call.argument(0), item);
        return NOTHING;
    }

    private void rename(Invocation call, Object newKey) {
        Object oldIdentity = identity(call.argument(0));
        if (!entries.containsKey(oldIdentity)) {
            throw missing(call);
        } else if (!identity(newKey).equals(oldIdentity)) {
            requireAbsent(call, newKey);
        }
        List<Entry> all = List.copyOf(entries.values());
        entries.clear();
        for (Entry entry : all) {
            Object key = identity(entry.key()).equals(oldIdentity) ? newKey : entry.key();
            entries.put(identity(key), new Entry(key, entry.item()));
        }
    }

    private void requireAbsent(Invocation call, Object key) {
        if (find(key) != null) {
            throw call.failed(KEY_EXISTS, "the key " + Values.toText(key) + " exists already");
        }
    }

    private static ObjectError missing(Invocation call) {
        return call.failed(NO_SUCH_KEY, "there is no key " + call.text(0));
    }

    /** Equal numbers are one key, whatever their type. */
    private Object identity(Object key) {
        if (key instanceof String text) {
            return compareMode == 0 ? text : text.toUpperCase(Locale.ROOT);
        }
        return key instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Values.narrow(number.longValue())
                : key;
    }
}
