package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import oshi.SystemInfo;
import oshi.hardware.HardwareAbstractionLayer;
import oshi.software.os.OperatingSystem;

/** The classes that there are. Nothing is asked of the system until a query needs it. */
final class Catalog {
    /** How long the processor is watched to tell how busy it is. OSHI gives the same counts again for 300 ms. */
    static final int SAMPLE_MILLISECONDS = 350;

    private final SystemInfo info = new SystemInfo();
    private final Map<String, WmiClass<?>> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Catalog() {
        SystemClasses.declare(this);
        ProcessClasses.declare(this);
        HardwareClasses.declare(this);
        DiskClasses.declare(this);
        NetworkClasses.declare(this);
    }

    static String computerName(ScriptContext context) {
        return context.service(HostService.class).computerName(context);
    }

    OperatingSystem system() {
        return info.getOperatingSystem();
    }

    HardwareAbstractionLayer hardware() {
        return info.getHardware();
    }

    @Nullable
    WmiClass<?> find(String name) {
        return classes.get(name);
    }

    Collection<WmiClass<?>> all() {
        return classes.values();
    }

    <T> WmiClass<T> one(String name, Supplier<T> source) {
        return many(name, "", () -> List.of(source.get()));
    }

    <T> WmiClass<T> many(String name, String key, Supplier<List<T>> source) {
        return asked(name, key, (context, query) -> source.get());
    }

    <T> WmiClass<T> asked(String name, String key, BiFunction<ScriptContext, Query, List<T>> source) {
        WmiClass<T> type = new WmiClass<>(name, key, source);
        classes.put(name, type);
        return type;
    }

    /** For things that only their place in a list tells apart. */
    record Numbered<T>(int index, T thing) {
        static <T> List<Numbered<T>> all(List<T> things) {
            return IntStream.range(0, things.size())
                    .mapToObj(index -> new Numbered<>(index, things.get(index)))
                    .toList();
        }
    }
}
