/** The toolkit that shows windows with Swing. Unless a method says otherwise, it is for Swing's thread. */
@NullMarked
package dev.tappet.plugin.gui.swing;

import org.jspecify.annotations.NullMarked;
