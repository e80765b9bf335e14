/** The keyboard and the pointer. */
@NullMarked
package dev.tappet.platform.win32.input;

import org.jspecify.annotations.NullMarked;
