/** Timers.au3, Process.au3, and what Misc.au3 asks of the operating system. */
@NullMarked
package dev.tappet.plugin.stdlib.system;

import org.jspecify.annotations.NullMarked;
