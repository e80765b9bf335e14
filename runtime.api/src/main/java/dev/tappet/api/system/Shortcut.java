package dev.tappet.api.system;

/** What a shortcut holds. {@code state} is an {@code @SW_} number. */
public record Shortcut(
        String target, String folder, String arguments, String description, String icon, int iconNumber, int state) {}
