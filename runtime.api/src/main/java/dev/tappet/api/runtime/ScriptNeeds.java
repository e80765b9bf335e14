package dev.tappet.api.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a script needs in order to run elsewhere.
 *
 * @param faults errors if it could not be packed whole, and warnings for what {@link ScriptEngine#check} finds besides
 * @param sources the script's file, then every file that it includes
 * @param named the files for {@link PackedProgram#copies}
 * @param plugins those whose functions, classes, options or includes it names
 * @param computesNames whether it may also use a function or a class whose name is known only while it runs
 */
public record ScriptNeeds(
        List<Diagnostic> faults,
        List<Path> sources,
        Map<String, Path> named,
        Set<PluginId> plugins,
        boolean computesNames) {}
