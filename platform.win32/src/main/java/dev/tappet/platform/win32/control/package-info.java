/** Controls, operated by window messages. */
@NullMarked
package dev.tappet.platform.win32.control;

import org.jspecify.annotations.NullMarked;
