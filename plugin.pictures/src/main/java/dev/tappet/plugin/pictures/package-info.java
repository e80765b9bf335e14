/** Bitmap files, and the work on bitmaps that needs no display. */
@NullMarked
package dev.tappet.plugin.pictures;

import org.jspecify.annotations.NullMarked;
