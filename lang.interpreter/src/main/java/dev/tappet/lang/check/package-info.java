/** Finds faults without running a script. */
@NullMarked
package dev.tappet.lang.check;

import org.jspecify.annotations.NullMarked;
