/** The services of Tappet on 64-bit Windows. Elsewhere this bundle does not resolve, and is never loaded. */
@NullMarked
package dev.tappet.platform.win32;

import org.jspecify.annotations.NullMarked;
