package dev.tappet.api.dialect;

import org.jspecify.annotations.Nullable;

/**
 * One or more whole tokens of AutoIt.
 *
 * @param place where errors in it are reported
 * @param spaced whether a space goes before it when it is printed
 * @param fault a fatal error to raise if a run reaches it
 */
public record Piece(
        String text, Place place, boolean spaced, @Nullable String fault) {}
