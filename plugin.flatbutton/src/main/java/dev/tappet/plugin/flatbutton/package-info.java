/** GuiFlatButton.au3. It uses nothing of the GUI plugin but its public service. */
@NullMarked
package dev.tappet.plugin.flatbutton;

import org.jspecify.annotations.NullMarked;
