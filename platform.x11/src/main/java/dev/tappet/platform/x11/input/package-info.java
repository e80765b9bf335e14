/** Keyboard and pointer, through XTEST, XKB and XInput 2. */
@NullMarked
package dev.tappet.platform.x11.input;

import org.jspecify.annotations.NullMarked;
