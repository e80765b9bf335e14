/** Windows, messages, monitors and the clipboard by the functions of Windows, on other systems. */
@NullMarked
package dev.tappet.plugin.user32;

import org.jspecify.annotations.NullMarked;
