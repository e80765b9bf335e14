/** The pixel, capture and image search functions, and what a run keeps for them. */
@NullMarked
package dev.tappet.plugin.imagesearch;

import org.jspecify.annotations.NullMarked;
