package dev.tappet.plugin.net.mail;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** CDO's collection of settings or headers, each named by a URI. A change holds at once, with or without Update. */
final class Fields extends AutomationObject {
    private final Map<String, Object> values = new LinkedHashMap<>();

    Fields() {
        super("Fields");
    }

    Object get(String name, Object otherwise) {
        return values.getOrDefault(name.toLowerCase(Locale.ROOT), otherwise);
    }

    void put(String name, Object value) {
        values.put(name.toLowerCase(Locale.ROOT), Values.retain(value));
    }

    /** As text, those whose names start alike, by the rest of their names. */
    Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), Values.toText(value));
            }
        });
        return found;
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "", "item" -> select(call);
            case "count" -> values.size();
            case "update" -> NOTHING;
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        // Its owners pass on an assignment to their own member Fields(name).
        if (!call.name().matches("|item|fields")) {
            throw call.notAssignable();
        }
        put(call.text(0), value);
    }

    /** What {@code .Fields} gives, with or without a name after it. */
    Object select(Invocation call) {
        return call.has(0) ? new Field(call.text(0)) : this;
    }

    private final class Field extends AutomationObject {
        private final String name;

        Field(String name) {
            super("Field");
            this.name = name;
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "", "value" -> Fields.this.get(name, "");
                case "name" -> name;
                default -> throw call.unknown();
            };
        }

        @Override
        protected void write(Invocation call, Object value) {
            if (!call.name().matches("|value")) {
                throw call.notAssignable();
            }
            put(name, value);
        }
    }
}
