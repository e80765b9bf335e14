/** Drives, shares, the registry, the shell and power. */
@NullMarked
package dev.tappet.platform.win32.machine;

import org.jspecify.annotations.NullMarked;
