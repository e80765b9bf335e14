/** What AutoIt makes of a script's windows, whichever toolkit shows them: ids, defaults, events and resizing. */
@NullMarked
package dev.tappet.plugin.gui.form;

import org.jspecify.annotations.NullMarked;
