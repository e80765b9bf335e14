/** The controls of other programs, through the AT-SPI accessibility protocol. */
@NullMarked
package dev.tappet.platform.x11.atspi;

import org.jspecify.annotations.NullMarked;
