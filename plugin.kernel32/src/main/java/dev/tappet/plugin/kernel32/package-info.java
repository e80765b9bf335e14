/** Files, memory, processes and time by the functions of Windows, on other systems. */
@NullMarked
package dev.tappet.plugin.kernel32;

import org.jspecify.annotations.NullMarked;
