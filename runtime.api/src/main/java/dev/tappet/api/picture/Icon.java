package dev.tappet.api.picture;

/** What an icon's handle stands for. Windows tells icons from bitmaps, and has another function to release them. */
public record Icon(Bitmap bitmap) {}
