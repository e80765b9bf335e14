/** The most used functions of the standard Gui*.au3 and WinAPI*.au3 includes, for a script's own controls. */
@NullMarked
package dev.tappet.plugin.gui.udf;

import org.jspecify.annotations.NullMarked;
