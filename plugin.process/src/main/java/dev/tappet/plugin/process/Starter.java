package dev.tappet.plugin.process;

import dev.tappet.api.ScriptContext;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Starts the children of {@code Run} and {@code ShellExecute}. A failure gives {@code null} and sets {@code @error}. */
interface Starter {
    /** {@code flags} are the options of {@code Run}. */
    @Nullable
    Child run(ScriptContext context, String commandLine, Path directory, int show, int flags);

    /** Gives {@code null} with no {@code @error} if a program that was already running took the document. */
    @Nullable
    Child open(ScriptContext context, String file, String parameters, Path directory, String verb, int show);

    /** {@code reason} is Windows's code, which AutoIt leaves in {@code @extended}. */
    static @Nullable Child fail(ScriptContext context, int reason) {
        context.setError(1);
        context.setExtended(reason);
        return null;
    }
}
