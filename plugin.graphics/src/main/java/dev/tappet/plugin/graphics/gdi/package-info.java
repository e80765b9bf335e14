/** The functions of gdi32.dll, and those of user32.dll that draw. */
@NullMarked
package dev.tappet.plugin.graphics.gdi;

import org.jspecify.annotations.NullMarked;
