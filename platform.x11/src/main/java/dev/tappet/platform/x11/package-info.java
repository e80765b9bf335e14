/** The desktop services on X11. Each part is a service of its own, so that another back end can replace just one. */
@NullMarked
package dev.tappet.platform.x11;

import org.jspecify.annotations.NullMarked;
