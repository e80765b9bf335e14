/** Compiles a pattern's tree to a graph of steps, and runs that by backtracking. */
@NullMarked
package dev.tappet.plugin.regex.match;

import org.jspecify.annotations.NullMarked;
