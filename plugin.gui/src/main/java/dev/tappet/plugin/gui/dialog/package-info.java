/** Message boxes, file dialogs, splash windows and their stand-ins on a terminal. */
@NullMarked
package dev.tappet.plugin.gui.dialog;

import org.jspecify.annotations.NullMarked;
