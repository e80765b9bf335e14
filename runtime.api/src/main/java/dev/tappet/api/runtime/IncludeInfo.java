package dev.tappet.api.runtime;

import java.util.List;

/**
 * One plugin's contribution to an include.
 *
 * @param includes the includes that it brings in
 * @param source the bundle path of AutoIt source to splice in, or empty
 * @param constants the bundle path of a table as {@link dev.tappet.api.IncludeTable#constants} describes, or empty
 */
public record IncludeInfo(String name, List<String> includes, String source, String constants) {
    public IncludeInfo {
        includes = List.copyOf(includes);
    }
}
