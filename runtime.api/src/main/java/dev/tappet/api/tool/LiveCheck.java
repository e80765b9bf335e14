package dev.tappet.api.tool;

import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.PluginView;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Checks one script again and again, and parses only the files that have changed. It is for one thread at a time, which
 * needs a stack of {@link #STACK_BYTES}.
 */
@ProviderType
public interface LiveCheck {
    /** Enough for the deepest code that the language allows. Only what is used of it takes memory. */
    long STACK_BYTES = 256L << 20;

    /**
     * What one check found.
     *
     * @param faults those of syntax in every file, and all others in the open files
     * @param files the script, then every file that it includes
     * @param includes the includes that came from plugins, in upper case
     */
    record Report(List<Diagnostic> faults, List<Path> files, Set<String> includes) {}

    /**
     * Unlike {@link dev.tappet.api.runtime.ScriptEngine#check}, it goes on to the names after a fault of syntax.
     *
     * @param open the text that stands in for each file that an editor has open, by its real path
     * @param plugins a view that no other script has used
     */
    Report check(Map<Path, String> open, PluginView plugins);
}
