/** Trees to JVM bytecode. */
@NullMarked
package dev.tappet.lang.compile;

import org.jspecify.annotations.NullMarked;
