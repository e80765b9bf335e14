/** The X protocol over libxcb. Unlike Xlib, it has no process-wide error handler to share with AWT, and never ends the
 * process: a fault is the answer to the request that caused it. Offsets into replies are those of the protocol. */
@NullMarked
package dev.tappet.platform.x11.wire;

import org.jspecify.annotations.NullMarked;
