/** Swing's thread, the theme, fonts, pictures and pointers. */
@NullMarked
package dev.tappet.plugin.gui.look;

import org.jspecify.annotations.NullMarked;
