package dev.tappet.platform.freedesktop;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.Locale;
import java.util.Map;

/** Binds native methods, named in Java's way, to C functions. */
public final class Natives {
    private Natives() {}

    /** With the prefix {@code xcb_}, the method {@code waitForEvent} is {@code xcb_wait_for_event}. */
    public static void bind(Class<?> methods, String library, String prefix) {
        FunctionMapper names = (unused, method) ->
                prefix + method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        Native.register(methods, NativeLibrary.getInstance(library, Map.of(Library.OPTION_FUNCTION_MAPPER, names)));
    }

    /** Starts a thread that does not keep the process alive. */
    public static Thread background(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
