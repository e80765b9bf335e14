/** AutoIt's GUI functions. They convert arguments and results; the other packages do the work. */
@NullMarked
package dev.tappet.plugin.gui;

import org.jspecify.annotations.NullMarked;
