/** The types of control. */
@NullMarked
package dev.tappet.plugin.gui.widget;

import org.jspecify.annotations.NullMarked;
