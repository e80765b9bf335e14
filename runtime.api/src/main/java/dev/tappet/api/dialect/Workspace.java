package dev.tappet.api.dialect;

import dev.tappet.api.runtime.FunctionInfo;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** What the engine offers a {@link Translator}. */
@ProviderType
public interface Workspace {
    /** The folder of the script that was started. */
    Path scriptFolder();

    /** The file that {@code #include "name"} would mean in {@code from}, or {@code null}. */
    @Nullable
    Path find(String name, Source from);

    /** Reads a file in whichever encoding it has. The same file always gives the same instance. */
    Source read(Path file, Place blamed);

    /** A function that a plugin provides, or {@code null}. */
    @Nullable
    FunctionInfo function(String name);

    /** Reports valid code that may not do what was meant. {@code check} and {@code translate} show it. */
    void warn(Place place, String message);

    /** Says that AutoIt itself cannot run the translation, for want of a feature such as {@code "classes"}. */
    void needsTappet(Place place, String feature);
}
