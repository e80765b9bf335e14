package dev.tappet.plugin.regex.api;

import dev.tappet.api.ScriptContext;
import org.osgi.annotation.versioning.ProviderType;

/** A compiled pattern. It is immutable. */
@ProviderType
public interface Regex {
    /** The number of capturing groups. */
    int groupCount();

    /** A matcher for one subject and one thread. A long search ends when the run in {@code context} is stopped. */
    RegexMatcher matcher(ScriptContext context, String subject);
}
