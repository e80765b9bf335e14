package dev.tappet.plugin.json;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An object or an array of JSON_OO, whose members are properties and which has that library's methods. */
final class JsObject extends AutomationObject implements Inspectable {
    private static final int SYNTAX_ERROR = 0x800A03EA;
    private static final int UNSUPPORTED = 0x800A01BD;

    private final @Nullable Dictionary members;
    private final List<Object> elements;

    private JsObject(@Nullable Dictionary members, List<Object> elements) {
        super("JScriptTypeInfo");
        this.members = members;
        this.elements = elements;
    }

    static JsObject array(List<?> elements) {
        return new JsObject(null, new ArrayList<>(elements));
    }

    /** Maps and arrays, at any depth, as these objects. */
    static Object of(Object value) {
        if (value instanceof ScriptArray array) {
            return array(array.asList().stream().map(JsObject::of).toList());
        } else if (value instanceof ScriptMap map) {
            Dictionary members = new Dictionary();
            map.keys().forEach(key -> members.put(Values.toText(key), of(Objects.requireNonNull(map.get(key)))));
            return new JsObject(members, List.of());
        }
        return value;
    }

    /** {@code null} for an array. */
    @Nullable
    Dictionary members() {
        return members;
    }

    List<Object> keys() {
        return members == null
                ? IntStream.range(0, elements.size())
                        .<Object>mapToObj(Integer::toString)
                        .toList()
                : members.keys();
    }

    List<Object> values() {
        return members == null ? elements : members.items();
    }

    /** A member by name or an element by index, or an array's length. */
    @Nullable
    Object child(String key) {
        if (members != null) {
            return members.find(key);
        } else if (key.equals("length")) {
            return elements.size();
        }
        return key.matches("\\d{1,9}") && Integer.parseInt(key) < elements.size()
                ? elements.get(Integer.parseInt(key))
                : null;
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return List.copyOf(members == null ? elements : members.keys()).iterator();
    }

    @Override
    public List<String> properties() {
        return keys().stream().map(Values::toText).toList();
    }

    @Override
    protected Object read(Invocation call) {
        Object own = call.has(0) ? null : child(call.member());
        if (own != null) {
            return own;
        }
        return switch (call.name()) {
            case "parse", "strtoobject" -> parse(call);
            case "stringify", "objtostring" -> JsonWriter.compact(call.argument(0, this));
            case "item", "" -> Objects.requireNonNullElse(child(call.text(0)), "");
            case "length" -> values().size();
            case "keys" -> array(call.argument(0, this) instanceof JsObject object ? object.keys() : List.of());
            case "type" -> typeOf(call.argument(0, this));
            case "isarray" -> members == null;
            case "arrayadd" -> put(call, call.text(0), call.argument(1));
            case "arraydel" -> {
                int index = call.integer(0, -1);
                if (index >= 0 && index < elements.size()) {
                    elements.remove(index);
                }
                yield NOTHING;
            }
            case "jsonpath" -> query(call);
            case "propadd" -> put(call, call.text(0), call.has(1) ? literal(call, call.text(1)) : "");
            case "methadd", "objget", "dot", "protoadd", "jsfunadd", "toobj", "jsmethadd" -> throw needsJScript(call);
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        put(call, call.has(0) ? call.text(0) : call.member(), value);
    }

    private Object put(Invocation call, String key, Object value) {
        if (members != null) {
            members.put(key, of(value));
            return NOTHING;
        } else if (!key.matches("\\d{1,7}")) {
            throw call.failed(UNSUPPORTED, "an array takes only indexes below 10,000,000");
        }
        int index = Integer.parseInt(key);
        elements.addAll(Collections.nCopies(Math.max(0, index + 1 - elements.size()), Keyword.NULL));
        elements.set(index, of(value));
        return NOTHING;
    }

    private Object query(Invocation call) {
        boolean paths = call.argument(1, "") instanceof JsObject options && "PATH".equals(options.child("resultType"));
        try {
            List<Object> found = new JsonPath(call.text(0)).find(this, paths);
            return found.isEmpty() ? (Object) false : array(found);
        } catch (IllegalArgumentException e) {
            throw call.failed(SYNTAX_ERROR, String.valueOf(e.getMessage()));
        }
    }

    private static Object parse(Invocation call) {
        try {
            return of(StrictReader.whole(JsonText.of(call.argument(0))));
        } catch (BrokenJson e) {
            throw call.failed(SYNTAX_ERROR, String.valueOf(e.getMessage()));
        }
    }

    private static Object literal(Invocation call, String source) {
        Object value = JsonPath.literal(source);
        if (value == null) {
            throw needsJScript(call);
        }
        return value;
    }

    private static RuntimeException needsJScript(Invocation call) {
        return call.failed(UNSUPPORTED, "it would evaluate JScript, which Tappet does not have");
    }

    private static String typeOf(Object value) {
        if (value instanceof String) {
            return "string";
        }
        return value instanceof Number ? "number" : value instanceof Boolean ? "boolean" : "object";
    }
}
