package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import oshi.util.Constants;

/** A class of WMI: where its instances come from, and how each property is read from one. */
final class WmiClass<T> {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyyMMddHHmmss.SSSSSS", Locale.ROOT);

    private final String name;
    private final String key;
    private final BiFunction<ScriptContext, Query, List<T>> source;
    private final Map<String, BiFunction<ScriptContext, T, @Nullable Object>> properties =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, BiFunction<Invocation, T, Object>> methods = new HashMap<>();
    private final Map<String, Function<Invocation, Object>> classMethods = new HashMap<>();

    /** A class that has one instance has no key. */
    WmiClass(String name, String key, BiFunction<ScriptContext, Query, List<T>> source) {
        this.name = name;
        this.key = key;
        this.source = source;
    }

    String name() {
        return name;
    }

    String key() {
        return key;
    }

    /** One value may have several names, with spaces between. A {@code long} comes as text, as WMI's 64 bits do. */
    WmiClass<T> with(String names, Function<T, @Nullable Object> getter) {
        return withRun(names, (context, thing) -> getter.apply(thing));
    }

    WmiClass<T> withRun(String names, BiFunction<ScriptContext, T, @Nullable Object> getter) {
        Stream.of(names.split(" ", -1)).forEach(each -> properties.put(each, getter));
        return this;
    }

    WmiClass<T> method(String lowerCaseName, BiFunction<Invocation, T, Object> method) {
        methods.put(lowerCaseName, method);
        return this;
    }

    WmiClass<T> classMethod(String lowerCaseName, Function<Invocation, Object> method) {
        classMethods.put(lowerCaseName, method);
        return this;
    }

    List<Instance> instances(ScriptContext context, Query query) {
        return source.apply(context, query).stream()
                .map(thing -> instance(context, thing))
                .toList();
    }

    Instance instance(ScriptContext context, T thing) {
        return new Instance(
                context,
                this,
                property -> scriptValue(
                        Objects.requireNonNull(properties.get(property)).apply(context, thing)),
                call -> Optional.ofNullable(methods.get(call.name())).map(method -> method.apply(call, thing)));
    }

    /** The class itself, whose properties have no values. */
    Instance asObject(ScriptContext context, Services services) {
        return new Instance(
                context,
                this,
                property -> Keyword.NULL,
                call -> call.name().equals("instances_")
                        ? Optional.of(services.instancesOf(call, name))
                        : Optional.ofNullable(classMethods.get(call.name())).map(method -> method.apply(call)));
    }

    Set<String> propertyNames() {
        return properties.keySet();
    }

    private static Object scriptValue(@Nullable Object value) {
        if (value instanceof Instant instant) {
            ZonedDateTime time = instant.atZone(ZoneId.systemDefault());
            return TIME.format(time)
                    + String.format(Locale.ROOT, "%+04d", time.getOffset().getTotalSeconds() / 60);
        } else if (value instanceof List<?> list) {
            return list.isEmpty() ? Keyword.NULL : ScriptArray.copyOf(list);
        } else if (value instanceof Long number) {
            return number.toString();
        }
        return value == null || "".equals(value) || Constants.UNKNOWN.equals(value) ? Keyword.NULL : value;
    }
}
