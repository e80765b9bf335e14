/** A script's windows, what they hold, and the events that come from them. */
@NullMarked
package dev.tappet.plugin.gui.form;

import org.jspecify.annotations.NullMarked;
