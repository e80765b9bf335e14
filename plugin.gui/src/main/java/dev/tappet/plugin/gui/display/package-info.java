/** What all scripts in a container share: the display, and the list of their windows. Nothing here loads AWT. */
@NullMarked
package dev.tappet.plugin.gui.display;

import org.jspecify.annotations.NullMarked;
