/** The console streams, the environment, timers, and the macros that need no desktop. */
@NullMarked
package dev.tappet.plugin.system;

import org.jspecify.annotations.NullMarked;
