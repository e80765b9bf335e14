package dev.tappet.plugin.objects;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** {@code ArrayList}, {@code Queue} and {@code Stack}. */
final class Sequence extends AutomationObject {
    enum Kind {
        LIST("ArrayList"),
        QUEUE("Queue"),
        STACK("Stack");

        private final String className;

        Kind(String className) {
            this.className = className;
        }
    }

    private final Kind kind;
    private final List<Object> list = new ArrayList<>();

    /** For the other two, with the next to come out first. */
    private final Deque<Object> line = new ArrayDeque<>();

    Sequence(Kind kind, Collection<Object> content) {
        super(kind.className);
        this.kind = kind;
        items().addAll(content);
    }

    @Override
    public String progId() {
        return "System.Collections." + kind.className;
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return List.copyOf(items()).iterator();
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "count", "capacity" -> items().size();
            case "contains" -> items().contains(call.argument(0));
            case "toarray" -> ScriptArray.copyOf(items());
            case "clone" -> new Sequence(kind, items());
            case "tostring" -> progId();
            case "isreadonly", "isfixedsize", "issynchronized" -> false;
            case "trimtosize" -> NOTHING;
            case "clear" -> {
                items().clear();
                yield NOTHING;
            }
            default -> kind == Kind.LIST ? readList(call) : readLine(call);
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        if (kind == Kind.LIST && call.name().matches("|item")) {
            list.set(ItemOrder.place(call, 0, list.size() - 1), Values.retain(value));
        } else if (kind != Kind.LIST || !call.name().equals("capacity")) {
            throw call.notAssignable();
        }
    }

    private Collection<Object> items() {
        return kind == Kind.LIST ? list : line;
    }

    private Object readLine(Invocation call) {
        if (call.name().equals(kind == Kind.QUEUE ? "enqueue" : "push")) {
            Consumer<Object> end = kind == Kind.QUEUE ? line::addLast : line::addFirst;
            end.accept(Values.retain(call.argument(0)));
            return NOTHING;
        } else if (!call.name().equals("peek") && !call.name().equals(kind == Kind.QUEUE ? "dequeue" : "pop")) {
            throw call.unknown();
        } else if (line.isEmpty()) {
            throw call.failed(ItemOrder.INVALID_OPERATION, "it is empty");
        }
        return call.name().equals("peek") ? line.getFirst() : line.removeFirst();
    }

    private Object readList(Invocation call) {
        return switch (call.name()) {
            case "", "item" -> list.get(ItemOrder.place(call, 0, list.size() - 1));
            case "add" -> {
                list.add(Values.retain(call.argument(0)));
                yield list.size() - 1;
            }
            case "indexof", "indexof_2", "indexof_3" -> {
                int start = call.has(1) ? ItemOrder.place(call, 1, list.size()) : 0;
                int found = list.subList(start, list.size()).indexOf(call.argument(0));
                yield found < 0 ? -1 : start + found;
            }
            case "lastindexof" -> list.lastIndexOf(call.argument(0));
            case "binarysearch", "binarysearch_2" ->
                Collections.binarySearch(list, call.argument(0), (one, other) -> ItemOrder.compare(call, one, other));
            case "getrange" -> new Sequence(kind, range(call));
            default -> changeList(call);
        };
    }

    private Object changeList(Invocation call) {
        switch (call.name()) {
            case "insert" -> list.add(ItemOrder.place(call, 0, list.size()), Values.retain(call.argument(1)));
            case "addrange" -> list.addAll(contentOf(call, 0));
            case "insertrange" -> list.addAll(ItemOrder.place(call, 0, list.size()), contentOf(call, 1));
            case "remove" -> list.remove(call.argument(0));
            case "removeat" -> list.remove(ItemOrder.place(call, 0, list.size() - 1));
            case "removerange" -> range(call).clear();
            case "reverse" -> Collections.reverse(list);
            case "sort" -> {
                // On a copy, so that a failure loses nothing.
                List<Object> sorted = new ArrayList<>(list);
                sorted.sort((one, other) -> ItemOrder.compare(call, one, other));
                Collections.copy(list, sorted);
            }
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private List<Object> range(Invocation call) {
        int start = ItemOrder.place(call, 0, list.size());
        return list.subList(start, start + ItemOrder.place(call, 1, list.size() - start));
    }

    private static List<Object> contentOf(Invocation call, int argument) {
        List<Object> content = new ArrayList<>();
        if (call.argument(argument) instanceof ScriptArray array) {
            content.addAll(array.asList());
        } else if (call.argument(argument) instanceof ScriptObject collection) {
            collection.elements(call.context()).forEachRemaining(content::add);
        } else {
            throw ObjectError.of(ObjectError.TYPE_MISMATCH, call.member() + " takes an array or a collection");
        }
        content.forEach(Values::retain);
        return content;
    }
}
