/** Windows and the clipboard. */
@NullMarked
package dev.tappet.platform.win32.window;

import org.jspecify.annotations.NullMarked;
