/** Automation objects, through IDispatch. */
@NullMarked
package dev.tappet.platform.win32.com;

import org.jspecify.annotations.NullMarked;
