/** Reads scripts and splices their includes. */
@NullMarked
package dev.tappet.lang.source;

import org.jspecify.annotations.NullMarked;
