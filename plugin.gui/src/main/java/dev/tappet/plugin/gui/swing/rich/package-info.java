/** Swing's rich edit: its text with formats and undo, how that is laid out, and RTF. */
@NullMarked
package dev.tappet.plugin.gui.swing.rich;

import org.jspecify.annotations.NullMarked;
