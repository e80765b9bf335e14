package dev.tappet.api.gui;

/** A width and a height in pixels. */
public record Size(int width, int height) {}
