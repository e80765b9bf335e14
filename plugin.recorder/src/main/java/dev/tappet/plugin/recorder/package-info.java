/** {@code tappet record}: from input events to a script. */
@NullMarked
package dev.tappet.plugin.recorder;

import org.jspecify.annotations.NullMarked;
