/** {@code tappet spy} and {@code tappet doctor}: what is on the desktop, and what works there. */
@NullMarked
package dev.tappet.plugin.spy;

import org.jspecify.annotations.NullMarked;
