/** The state of a run, and all that compiled code calls. */
@NullMarked
package dev.tappet.lang.runtime;

import org.jspecify.annotations.NullMarked;
