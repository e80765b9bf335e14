/** Starting and examining processes, and their memory. */
@NullMarked
package dev.tappet.platform.win32.process;

import org.jspecify.annotations.NullMarked;
