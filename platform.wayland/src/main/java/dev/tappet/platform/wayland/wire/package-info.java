/** The Wayland protocol itself: messages, file descriptors and shared memory. */
@NullMarked
package dev.tappet.platform.wayland.wire;

import org.jspecify.annotations.NullMarked;
