/** Other programs: starting them, their streams, and the table of processes. */
@NullMarked
package dev.tappet.plugin.process;

import org.jspecify.annotations.NullMarked;
