/** The functions of gdiplus.dll, on Java2D. */
@NullMarked
package dev.tappet.plugin.graphics.gdiplus;

import org.jspecify.annotations.NullMarked;
