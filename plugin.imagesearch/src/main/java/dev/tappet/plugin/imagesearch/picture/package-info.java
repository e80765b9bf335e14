/** Pictures in memory and in files. */
@NullMarked
package dev.tappet.plugin.imagesearch.picture;

import org.jspecify.annotations.NullMarked;
