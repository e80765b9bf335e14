/** Top-level windows, through EWMH, or straight from the server where no window manager runs. */
@NullMarked
package dev.tappet.platform.x11.window;

import org.jspecify.annotations.NullMarked;
