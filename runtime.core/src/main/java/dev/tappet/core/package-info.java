/** Starts and stops the core. */
@NullMarked
package dev.tappet.core;

import org.jspecify.annotations.NullMarked;
