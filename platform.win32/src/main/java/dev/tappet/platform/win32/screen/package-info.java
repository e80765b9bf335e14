/** Monitors and capture. */
@NullMarked
package dev.tappet.platform.win32.screen;

import org.jspecify.annotations.NullMarked;
