/** The toolkit that shows a script's windows as Windows's own, on the script's thread. */
@NullMarked
package dev.tappet.platform.win32.gui;

import org.jspecify.annotations.NullMarked;
