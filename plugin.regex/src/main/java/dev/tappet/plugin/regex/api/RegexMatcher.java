package dev.tappet.plugin.regex.api;

import org.osgi.annotation.versioning.ProviderType;

/** Searches one subject. Indexes count UTF-16 units from 0, and group 0 is the whole match. */
@ProviderType
public interface RegexMatcher {
    /** Finds the first match that starts at or after {@code from}. Lookbehind still sees the text before that. */
    boolean find(int from) throws RegexLimitException;

    /** Finds the match after the one just found, stepping over empty matches as a global search does. */
    boolean findNext() throws RegexLimitException;

    /** Where a group of the match starts, or -1 if it took no part or does not exist. */
    int start(int group);

    /** Where a group of the match ends, or -1 if it took no part or does not exist. */
    int end(int group);

    /** The text of a group, which is empty if it took no part or does not exist. */
    String group(int group);

    /** The highest group that took part in the match. */
    int lastGroup();
}
