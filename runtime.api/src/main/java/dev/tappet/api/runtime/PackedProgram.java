package dev.tappet.api.runtime;

import java.nio.file.Path;
import java.util.Map;

/**
 * What {@code tappet build} made of a script.
 *
 * @param launcher the file that users start, which the script sees as itself
 * @param copies the packed files that the script names by a path that no longer leads to them, by that path as spelled:
 *     the sources of {@code FileInstall}, and includes with an absolute path
 * @param isBuilt false for a script that was only moved, such as a job's, and is its own launcher
 */
public record PackedProgram(Path launcher, Map<String, Path> copies, boolean isBuilt) {
    public PackedProgram(Path launcher, Map<String, Path> copies) {
        this(launcher, copies, true);
    }
}
