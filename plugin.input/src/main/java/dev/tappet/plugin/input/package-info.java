/** The keyboard, the mouse and the clipboard, as AutoIt's functions present them. */
@NullMarked
package dev.tappet.plugin.input;

import org.jspecify.annotations.NullMarked;
