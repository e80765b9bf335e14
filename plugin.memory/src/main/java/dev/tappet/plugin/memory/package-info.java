/** The memory of other processes. */
@NullMarked
package dev.tappet.plugin.memory;

import org.jspecify.annotations.NullMarked;
