package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A small object, put together from its members. Their names are in lower case. */
final class Properties extends ExcelObject {
    private final Map<String, Function<Invocation, Object>> readers = new HashMap<>();
    private final Map<String, Consumer<Object>> writers = new HashMap<>();

    Properties(String className) {
        super(className);
    }

    Properties method(String name, Function<Invocation, Object> method) {
        readers.put(name, method);
        return this;
    }

    Properties readable(String name, Supplier<Object> reader) {
        return method(name, call -> reader.get());
    }

    Properties writable(String name, Supplier<Object> reader, Consumer<Object> writer) {
        writers.put(name, writer);
        return readable(name, reader);
    }

    /** A setting that is only remembered. */
    Properties setting(String name, Object initial) {
        Object[] value = {initial};
        return writable(name, () -> value[0], assigned -> value[0] = Values.retain(assigned));
    }

    boolean has(String name) {
        return readers.containsKey(name);
    }

    @Override
    Object member(Invocation call) {
        Function<Invocation, Object> reader = readers.get(call.name());
        if (reader == null) {
            throw call.unknown();
        }
        return reader.apply(call);
    }

    @Override
    void assign(Invocation call, Object value) {
        Consumer<Object> writer = writers.get(call.name());
        if (writer == null) {
            throw has(call.name()) ? call.notAssignable() : call.unknown();
        }
        writer.accept(value);
    }
}
