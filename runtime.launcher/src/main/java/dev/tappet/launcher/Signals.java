package dev.tappet.launcher;

import dev.tappet.launcher.spi.EntryPoint;
import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/**
 * Passes signals on. A shutdown hook could not: it cannot keep the process alive, nor hear a second Ctrl+C. Only
 * {@code sun.misc.Signal} can, and it is used by reflection because javac's warning about it cannot be suppressed.
 */
final class Signals {
    private static final int EXIT_BASE = 128;

    private final EntryPoint entry;

    private Signals(EntryPoint entry) {
        this.entry = entry;
    }

    static void forwardTo(EntryPoint entry) throws ReflectiveOperationException, LambdaConversionException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
        Object handler = new Signals(entry).asHandler(handlerType, MethodType.methodType(void.class, signal));
        for (String name : List.of("INT", "TERM", "HUP")) {
            try {
                signal.getMethod("handle", signal, handlerType)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
            } catch (InvocationTargetException e) {
                // This system has no such signal, or the JVM was told to leave it alone.
            }
        }
    }

    /** What {@code this::handle} compiles to. A proxy would take several times as long to make. */
    private Object asHandler(Class<?> type, MethodType shape)
            throws ReflectiveOperationException, LambdaConversionException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodHandle handle =
                lookup.findVirtual(Signals.class, "handle", MethodType.methodType(void.class, Object.class));
        MethodHandle factory = LambdaMetafactory.metafactory(
                        lookup, "handle", MethodType.methodType(type, Signals.class), shape, handle, shape)
                .getTarget();
        try {
            return factory.invoke(this);
        } catch (Throwable e) {
            throw new InvocationTargetException(e);
        }
    }

    void handle(Object signal) {
        int number = switch (signal.toString()) {
            case "SIGHUP" -> 1;
            case "SIGINT" -> 2;
            default -> 15;
        };
        if (!entry.signal(!signal.toString().equals("SIGINT"))) {
            System.exit(EXIT_BASE + number);
        }
    }
}
