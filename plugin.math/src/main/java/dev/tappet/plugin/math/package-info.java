/** Arithmetic functions, bit operations and random numbers. */
@NullMarked
package dev.tappet.plugin.math;

import org.jspecify.annotations.NullMarked;
