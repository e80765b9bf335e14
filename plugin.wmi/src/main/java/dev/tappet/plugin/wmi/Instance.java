package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An object of WMI. Each property is read when it is first asked for. */
final class Instance extends AutomationObject {
    private static final int NOT_SUPPORTED = 0x8004100C;

    private final ScriptContext context;
    private final WmiClass<?> type;
    private final Function<String, Object> reader;
    private final Function<Invocation, Optional<Object>> methods;
    private final Map<String, Object> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Instance(
            ScriptContext context,
            WmiClass<?> type,
            Function<String, Object> reader,
            Function<Invocation, Optional<Object>> methods) {
        super("ISWbemObjectEx");
        this.context = context;
        this.type = type;
        this.reader = reader;
        this.methods = methods;
    }

    ScriptContext context() {
        return context;
    }

    /** Scripts print every property that Windows has, where many are Null too. So one that is absent is no error. */
    Object value(String property) {
        String[] path = property.split("\\.", 2);
        if (!type.propertyNames().contains(path[0])) {
            context.warnOnce(type.name() + "." + path[0] + " has no value on this system");
            return Keyword.NULL;
        }
        Object value = values.computeIfAbsent(path[0], reader);
        return path.length > 1 && value instanceof Instance inner ? inner.value(path[1]) : value;
    }

    String relativePath() {
        if (type.key().isEmpty()) {
            return type.name() + "=@";
        }
        Object key = value(type.key());
        return type.name()
                + (key == Keyword.NULL
                        ? ""
                        : "." + type.key() + "=" + (key instanceof String ? "\"" + key + '"' : key));
    }

    @Override
    public boolean takesReferences() {
        return true;
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "properties_" ->
                new ObjectList(
                                "ISWbemPropertySet",
                                () -> type.propertyNames().stream()
                                        .map(Property::new)
                                        .toList())
                        .orItem(call);
            case "methods_", "qualifiers_" -> new ObjectList("ISWbemSet", List::of);
            case "path_" -> new ObjectPath();
            case "getobjecttext_" -> text();
            default -> methods.apply(call).orElseGet(() -> property(call));
        };
    }

    private Object property(Invocation call) {
        if (!type.propertyNames().contains(call.member())
                && (!call.arguments().isEmpty()
                        || call.name()
                                .matches(
                                        ".*_|(start|stop|pause|resume|set|release|renew)[a-z]*(service|printer|lease)|delete|enable|disable|reboot|shutdown|reset|uninstall"))) {
            throw call.failed(NOT_SUPPORTED, type.name() + " cannot do that on this system");
        }
        Object value = value(call.member());
        if (call.has(0) && value instanceof ScriptArray array) {
            int index = call.integer(0, 0);
            return array.hasIndex(index) ? array.get(index) : Keyword.NULL;
        }
        return value;
    }

    private String text() {
        StringBuilder text = new StringBuilder("\ninstance of " + type.name() + "\n{\n");
        for (String name : type.propertyNames()) {
            if (value(name) != Keyword.NULL) {
                text.append('\t')
                        .append(name)
                        .append(" = ")
                        .append(literal(value(name)))
                        .append(";\n");
            }
        }
        return text.append("};\n").toString();
    }

    private static String literal(Object value) {
        if (value instanceof ScriptArray array) {
            return array.asList().stream().map(Instance::literal).collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof String text
                ? '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"'
                : Values.toText(value).toUpperCase(Locale.ROOT);
    }

    private final class Property extends AutomationObject {
        private static final int UINT32 = 19;
        private static final int STRING = 8;
        private static final int BOOLEAN = 11;

        private final String name;

        Property(String name) {
            super("ISWbemProperty");
            this.name = name;
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "name" -> name;
                case "", "value" -> value(name);
                case "isarray" -> value(name) instanceof ScriptArray;
                case "origin" -> type.name();
                case "cimtype" ->
                    value(name) instanceof Number ? UINT32 : value(name) instanceof Boolean ? BOOLEAN : STRING;
                case "qualifiers_" -> new ObjectList("ISWbemQualifierSet", List::of);
                default -> throw call.unknown();
            };
        }
    }

    private final class ObjectPath extends AutomationObject {
        ObjectPath() {
            super("ISWbemObjectPath");
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "class" -> type.name();
                case "relpath" -> relativePath();
                case "namespace" -> "root\\cimv2";
                case "server" -> Catalog.computerName(context);
                case "", "path" -> "\\\\" + Catalog.computerName(context) + "\\root\\cimv2:" + relativePath();
                default -> throw call.unknown();
            };
        }
    }
}
