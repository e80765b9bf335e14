/** Windows's own dialogs, tool tips and tray icons. */
@NullMarked
package dev.tappet.platform.win32.dialog;

import org.jspecify.annotations.NullMarked;
