/** The parts of the desktop on a Wayland compositor. */
@NullMarked
package dev.tappet.platform.wayland;

import org.jspecify.annotations.NullMarked;
