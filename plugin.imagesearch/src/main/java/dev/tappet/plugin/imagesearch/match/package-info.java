/** Finds one picture in another. It knows neither scripts nor screens. */
@NullMarked
package dev.tappet.plugin.imagesearch.match;

import org.jspecify.annotations.NullMarked;
