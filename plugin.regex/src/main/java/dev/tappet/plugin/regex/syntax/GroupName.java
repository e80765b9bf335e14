package dev.tappet.plugin.regex.syntax;

/**
 * How a pattern refers to a group, which may come later in it.
 *
 * @param name the group's name, or empty if the reference is by {@code number}
 * @param offset where to report that there is no such group
 */
public record GroupName(int number, String name, int offset) {}
