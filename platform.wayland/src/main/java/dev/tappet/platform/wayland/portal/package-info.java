/** Input and capture through the RemoteDesktop and ScreenCast portals, and PipeWire. */
@NullMarked
package dev.tappet.platform.wayland.portal;

import org.jspecify.annotations.NullMarked;
