package dev.tappet.plugin.debugger;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.tool.ValuePrinter;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of the editor's tree of variables.
 *
 * @param expression what a script would write for its place, or empty
 * @param row for a part of an array that has further dimensions, its subscripts. {@code place} is then the whole array
 */
record Item(String name, String expression, Reference place, List<Integer> row) {
    private static final int MOST_ELEMENTS = 1000;

    /** The parts of an array or a map, which are made only when they are shown. */
    static final class Indexed extends AbstractList<Item> {
        private final int size;
        private final IntFunction<Item> maker;

        Indexed(int size, IntFunction<Item> maker) {
            this.size = size;
            this.maker = maker;
        }

        @Override
        public Item get(int index) {
            return maker.apply(index);
        }

        @Override
        public int size() {
            return size;
        }
    }

    private record Place(Supplier<Object> reader, Supplier<Object> updater, Consumer<Object> writer)
            implements Reference {
        @Override
        public Object get() {
            return reader.get();
        }

        @Override
        public Object getForUpdate() {
            return updater.get();
        }

        @Override
        public void set(Object value) {
            writer.accept(value);
        }
    }

    static List<Item> variables(Map<String, Reference> variables) {
        return variables.entrySet().stream()
                .map(variable ->
                        new Item("$" + variable.getKey(), "$" + variable.getKey(), variable.getValue(), List.of()))
                .toList();
    }

    /** A value that is in no place where it could be changed. */
    static Item fixed(String name, String expression, Object value) {
        return new Item(
                name, expression, new Place(() -> value, () -> refuse(name), ignored -> refuse(name)), List.of());
    }

    String type() {
        Object value = place.get();
        return value instanceof ScriptArray array
                ? "Array"
                        + IntStream.range(row.size(), array.dimensions())
                                .mapToObj(dimension -> "[" + array.bound(dimension) + "]")
                                .collect(Collectors.joining())
                : Values.typeName(value);
    }

    String summary(int longest, UnaryOperator<String> mask) {
        Object value = place.get();
        if (value instanceof NativeStruct struct) {
            return "DLLStruct of " + struct.size() + " bytes";
        } else if (value instanceof AutomationObject object) {
            return object.className() + (object instanceof Dictionary entries ? " of " + entries.size() : "");
        } else if (value instanceof ScriptArray array && !row.isEmpty()) {
            return row.size() + 1 < array.dimensions()
                    ? type()
                    : ValuePrinter.brief(rowOf(array, longest), longest, mask);
        }
        return ValuePrinter.brief(value, longest, mask);
    }

    boolean hasParts() {
        Object value = place.get();
        return value instanceof Container container
                ? container.size() > 0
                : value instanceof ScriptObject && !(value instanceof Secret);
    }

    List<Item> parts(ScriptContext context) {
        Object value = place.get();
        if (value instanceof ScriptArray array) {
            return new Indexed(array.bound(row.size()), index -> element(array, index));
        } else if (value instanceof ScriptMap map) {
            List<Object> keys = map.keys();
            return new Indexed(keys.size(), index -> entry(keys.get(index)));
        } else if (value instanceof NativeStruct struct) {
            return struct.fields().entrySet().stream()
                    .map(field -> new Item(field.getKey(), "", field.getValue(), List.of()))
                    .toList();
        } else if (value instanceof Dictionary dictionary) {
            return dictionary.keys().stream().map(key -> item(dictionary, key)).toList();
        }
        List<Item> parts = new ArrayList<>();
        if (value instanceof ScriptObject object) {
            if (object instanceof Inspectable known) {
                known.properties().stream()
                        .limit(MOST_ELEMENTS)
                        .forEach(name -> parts.add(property(object, name, context)));
            }
            parts.addAll(elements(object, context));
        }
        return parts;
    }

    private Item element(ScriptArray array, int index) {
        List<Integer> subscripts = Stream.concat(row.stream(), Stream.of(index)).toList();
        String name = "[" + index + "]";
        if (subscripts.size() < array.dimensions()) {
            return new Item(
                    name, expression, new Place(place::get, place::getForUpdate, value -> refuse("a row")), subscripts);
        }
        int position = positionOf(array, subscripts);
        Supplier<ScriptArray> own = () -> (ScriptArray) place.getForUpdate();
        Place element = new Place(
                () -> ((ScriptArray) place.get()).get(position),
                () -> own.get().getForUpdate(position),
                value -> own.get().set(position, value));
        return new Item(name, within(ValuePrinter.subscripts(array, position)), element, List.of());
    }

    private Item entry(Object key) {
        String name = "[" + ValuePrinter.brief(key, Short.MAX_VALUE) + "]";
        Supplier<ScriptMap> own = () -> (ScriptMap) place.getForUpdate();
        Place entry = new Place(
                () -> Objects.requireNonNullElse(((ScriptMap) place.get()).get(key), Keyword.NULL),
                () -> Objects.requireNonNullElse(own.get().getForUpdate(key), Keyword.NULL),
                value -> own.get().put(key, value));
        return new Item(name, within(name), entry, List.of());
    }

    private Item item(Dictionary dictionary, Object key) {
        String name = "(" + ValuePrinter.brief(key, Short.MAX_VALUE) + ")";
        Supplier<Object> reader = () -> Objects.requireNonNullElse(dictionary.find(key), "");
        Place item = new Place(reader, () -> refuse(name), value -> dictionary.put(key, value));
        return new Item(name, within(".Item" + name), item, List.of());
    }

    /** A property that cannot be read just now shows why. */
    private Item property(ScriptObject object, String name, ScriptContext context) {
        Object[] value = new Object[1];
        Runnable read = () -> {
            try {
                value[0] = object.get(context, name);
            } catch (ScriptError e) {
                value[0] = "<" + e.getMessage() + ">";
            }
        };
        read.run();
        Place property = new Place(() -> value[0], () -> refuse(name), changed -> {
            object.set(context, name, new Object[0], changed);
            read.run();
        });
        return new Item(name, name.matches("[A-Za-z_]\\w*") ? within("." + name) : "", property, List.of());
    }

    private static List<Item> elements(ScriptObject object, ScriptContext context) {
        List<Item> items = new ArrayList<>();
        try {
            Iterator<Object> elements = object.elements(context);
            while (items.size() < MOST_ELEMENTS && elements.hasNext()) {
                items.add(fixed("[" + items.size() + "]", "", elements.next()));
            }
        } catch (ScriptError e) {
            // It is no collection.
        }
        return items;
    }

    /** An array within an array needs parentheses, or its subscripts would count as further dimensions. */
    private String within(String suffix) {
        boolean nested = expression.endsWith("]") && place.get() instanceof ScriptArray;
        return expression.isEmpty() ? "" : (nested ? "(" + expression + ")" : expression) + suffix;
    }

    private ScriptArray rowOf(ScriptArray array, int most) {
        int columns = array.bound(row.size());
        int start = positionOf(array, row) * columns;
        return ScriptArray.copyOf(array.asList().subList(start, start + Math.min(columns, most)));
    }

    private static int positionOf(ScriptArray array, List<Integer> subscripts) {
        int position = 0;
        for (int dimension = 0; dimension < subscripts.size(); dimension++) {
            position = position * array.bound(dimension) + subscripts.get(dimension);
        }
        return position;
    }

    private static Object refuse(String what) {
        throw new CommandException(what + " cannot be changed here");
    }
}
