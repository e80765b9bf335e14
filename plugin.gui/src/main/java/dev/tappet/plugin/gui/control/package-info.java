/** What the {@code GUICtrl} functions mean for each type of control, in terms of its Windows messages. */
@NullMarked
package dev.tappet.plugin.gui.control;

import org.jspecify.annotations.NullMarked;
