/** What the keyboard, the pointer and the monitors are, however they are reached. */
@NullMarked
package dev.tappet.platform.wayland.device;

import org.jspecify.annotations.NullMarked;
