package dev.tappet.plugin.json;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Shows any nested value as a tree. */
@Component(service = FunctionLibrary.class)
public final class TreeDump implements FunctionLibrary {
    @Builtin(name = "_VarDump", include = "Dump.au3", doc = """
            Returns any value as a tree, with the type of each part: arrays, maps, dictionaries and JSON_OO objects at \
            any depth. Of each container it shows the first so many items, or with 0 all.""")
    public String dump(Object value, @Default("0") int limit) {
        Tree tree = new Tree(limit > 0 ? limit : Integer.MAX_VALUE);
        tree.add(value, "");
        return tree.text.toString();
    }

    private static final class Tree {
        private final StringBuilder text = new StringBuilder();
        private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
        private final int limit;

        Tree(int limit) {
            this.limit = limit;
        }

        void add(Object value, String indent) {
            Keyed parts = value instanceof ScriptArray array ? elements(array) : Keyed.of(value);
            parts = parts == null && value instanceof JsObject list ? new Keyed(list.keys(), list.values()) : parts;
            text.append(parts == null ? leaf(value) : heading(value, parts.size()));
            if (parts == null || open.size() == JsonText.DEEPEST || !open.add(value)) {
                text.append(parts == null ? "" : " (as above)").append("\r\n");
                return;
            }
            text.append("\r\n");
            for (int i = 0; i < parts.size(); i++) {
                boolean last = i == parts.size() - 1 || i == limit;
                text.append(indent).append(last ? "`-- " : "|-- ");
                if (i == limit) {
                    text.append("... ").append(parts.size() - i).append(" more\r\n");
                    break;
                }
                text.append(Values.toText(parts.keys().get(i))).append(": ");
                add(parts.values().get(i), indent + (last ? "    " : "|   "));
            }
            open.remove(value);
        }

        private static String heading(Object value, int size) {
            StringBuilder heading = new StringBuilder(Values.typeName(value));
            if (!(value instanceof ScriptArray array)) {
                return heading.append('(').append(size).append(')').toString();
            }
            for (int i = 0; i < array.dimensions(); i++) {
                heading.append('[').append(array.bound(i)).append(']');
            }
            return heading.toString();
        }

        private static String leaf(Object value) {
            if (value instanceof Keyword) {
                return value == Keyword.NULL ? "Null" : "Default";
            } else if (value instanceof ScriptObject && !(value instanceof Secret)) {
                return Values.typeName(value);
            }
            String shown = value instanceof ScriptFunction function ? function.name() : Values.toText(value);
            return Values.typeName(value) + " " + (value instanceof String ? JsonWriter.compact(value) : shown);
        }

        private static Keyed elements(ScriptArray array) {
            List<Object> subscripts = new ArrayList<>();
            for (int position = 0; position < array.size(); position++) {
                StringBuilder subscript = new StringBuilder();
                for (int rest = position, i = array.dimensions() - 1; i >= 0; rest /= array.bound(i--)) {
                    subscript.insert(0, "[" + rest % array.bound(i) + "]");
                }
                subscripts.add(subscript.toString());
            }
            return new Keyed(subscripts, array.asList());
        }
    }
}
