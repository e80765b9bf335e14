package dev.tappet.lang.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Defines generated classes. A class can be promised and is then compiled when the JVM first needs it, so a call to a
 * function is a plain {@code invokestatic} although the function compiles on its first call.
 */
public final class GeneratedLoader extends ClassLoader {
    private final PluginCalls pluginCalls;
    private final @Nullable Class<?> library;
    private final Map<String, Supplier<ClassBuilder>> promised = new HashMap<>();
    private final Map<String, Object[]> constants = new HashMap<>();

    /** {@code library} is a plugin's class that the generated ones may name. */
    GeneratedLoader(ClassLoader parent, PluginCalls pluginCalls, @Nullable Class<?> library) {
        super("script", parent);
        this.pluginCalls = pluginCalls;
        this.library = library;
    }

    /** For a generated class's initialiser: the values of its static final fields. */
    public static Object[] constantsOf(Class<?> generated) {
        return Objects.requireNonNull(of(generated).constants.remove(generated.getName()));
    }

    static GeneratedLoader of(Class<?> generated) {
        return (GeneratedLoader) generated.getClassLoader();
    }

    PluginCalls pluginCalls() {
        return pluginCalls;
    }

    void promise(String name, Supplier<ClassBuilder> compilation) {
        promised.put(name, compilation);
    }

    Class<?> define(ClassBuilder builder) {
        byte[] bytes = builder.bytes();
        constants.put(builder.name(), builder.constants());
        return defineClass(builder.name(), bytes, 0, bytes.length);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        } else if (library != null && library.getName().equals(name)) {
            return library;
        }
        Supplier<ClassBuilder> compilation = promised.get(name);
        if (compilation == null) {
            return getParent().loadClass(name);
        }
        loaded = define(compilation.get());
        promised.remove(name);
        return loaded;
    }
}
