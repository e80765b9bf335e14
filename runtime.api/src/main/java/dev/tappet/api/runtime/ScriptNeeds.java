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
 * @param functions the plugins' functions, macros and classes that it names
 * @param data the files and folders that it asks to have packed, with {@code #tappet-data}
 * @param mentions the files and folders beside it whose paths it spells out
 */
public record ScriptNeeds(
        List<Diagnostic> faults,
        List<Path> sources,
        Map<String, Path> named,
        Set<PluginId> plugins,
        boolean computesNames,
        Set<String> functions,
        List<Path> data,
        List<Mention> mentions) {
    /** For an engine that knows of no functions and no data. */
    public ScriptNeeds(
            List<Diagnostic> faults,
            List<Path> sources,
            Map<String, Path> named,
            Set<PluginId> plugins,
            boolean computesNames) {
        this(faults, sources, named, plugins, computesNames, Set.of(), List.of(), List.of());
    }

    /** A path, and the first place in the source that spells it. */
    public record Mention(Path path, String file, int line, int column) {}
}
