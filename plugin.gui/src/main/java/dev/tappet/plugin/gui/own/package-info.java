/** The script's Swing windows, as the functions of Windows's DLLs reach them. */
@NullMarked
package dev.tappet.plugin.gui.own;

import org.jspecify.annotations.NullMarked;
