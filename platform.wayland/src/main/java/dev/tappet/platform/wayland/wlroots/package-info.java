/** Input, capture and the clipboard through the protocols of wlroots. */
@NullMarked
package dev.tappet.platform.wayland.wlroots;

import org.jspecify.annotations.NullMarked;
