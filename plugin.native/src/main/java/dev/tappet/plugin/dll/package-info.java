/** Calls into native libraries, and the memory that they share with a script. */
@NullMarked
package dev.tappet.plugin.dll;

import org.jspecify.annotations.NullMarked;
