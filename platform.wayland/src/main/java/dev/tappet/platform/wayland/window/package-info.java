/** The lists of windows that compositors give. */
@NullMarked
package dev.tappet.platform.wayland.window;

import org.jspecify.annotations.NullMarked;
