/** The tray icon and its menu. */
@NullMarked
package dev.tappet.plugin.gui.tray;

import org.jspecify.annotations.NullMarked;
