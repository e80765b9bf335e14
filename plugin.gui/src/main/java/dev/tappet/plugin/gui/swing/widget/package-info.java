/** One class for each of Windows's classes of control, which answers its messages and sends its notifications. */
@NullMarked
package dev.tappet.plugin.gui.swing.widget;

import org.jspecify.annotations.NullMarked;
