package dev.tappet.plugin.regex.syntax;

/**
 * A valid pattern.
 *
 * @param words what {@code \b} counts as part of a word
 * @param mentionsCrOrLf whether the pattern spells out CR or LF, which lets a match start between the two
 * @param optimiseStart false after {@code (*NO_START_OPT)}
 * @param hasVerbs whether it has backtracking verbs, which make it matter where a match is tried
 * @param readsGroups whether it has backreferences, which make it matter what a group took
 */
public record Syntax(
        Node root,
        Groups groups,
        Newline newline,
        CharSet words,
        boolean mentionsCrOrLf,
        boolean optimiseStart,
        boolean hasVerbs,
        boolean readsGroups) {}
