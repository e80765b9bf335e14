package dev.tappet.plugin.files;

/** What a shortcut holds. {@code state} is an {@code @SW_} number. */
record Shortcut(
        String target, String folder, String arguments, String description, String icon, int iconNumber, int state) {}
