package dev.tappet.lang.runtime;

import org.jspecify.annotations.Nullable;

/** For compiled calls of a plugin whose libraries look for their parts with the thread's context class loader. */
public final class ContextLoaders {
    private ContextLoaders() {}

    /** Sets it, and returns the one that it was. */
    public static @Nullable ClassLoader swap(@Nullable ClassLoader loader) {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        return usual;
    }
}
