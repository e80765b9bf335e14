/** The built-ins that need the interpreter's insides. */
@NullMarked
package dev.tappet.lang.intrinsics;

import org.jspecify.annotations.NullMarked;
