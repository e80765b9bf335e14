package dev.tappet.api.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings of a script run, in place of those of the process. The run flushes the streams but never closes them.
 *
 * @param includePath the folders in which {@code #include <...>} looks
 * @param packed what {@code tappet build} made of the script, or {@code null} if it runs from its source
 */
public record RunSettings(
        List<String> arguments,
        Path workingDirectory,
        Map<String, String> environment,
        InputStream in,
        OutputStream out,
        OutputStream err,
        List<Path> includePath,
        Set<Flag> flags,
        @Nullable PackedProgram packed) {
    /** The same settings with one more flag. */
    public RunSettings with(Flag flag) {
        Set<Flag> all = EnumSet.of(flag);
        all.addAll(flags);
        return new RunSettings(arguments, workingDirectory, environment, in, out, err, includePath, all, packed);
    }

    /** The same settings with other streams for standard output and error. */
    public RunSettings withOutput(OutputStream newOut, OutputStream newErr) {
        return new RunSettings(
                arguments, workingDirectory, environment, in, newOut, newErr, includePath, flags, packed);
    }

    /** The switches of a run. */
    public enum Flag {
        /** A fatal error goes to standard output, in the form that editors parse. */
        ERROR_STD_OUT,
        /** A fatal error also shows its Java stack trace. */
        DEBUG,
        /** A plugin's include wins over a file of the same name. */
        PREFER_PLUGINS,
        /** A check also reports each use of a function whose support here is partial. */
        REPORT_PARTIAL,
        /** A check goes by what works on Windows if this is another system, and by Linux if this is Windows. */
        FOR_OTHER_SYSTEM,
        /** No other script will run in this process, so the run may change the process's directory and environment. */
        OWNS_PROCESS,
        /** When the run ends, it prints where its time went to standard error. */
        PROFILE
    }
}
