/** The system services on Linux. */
@NullMarked
package dev.tappet.platform.linux;

import org.jspecify.annotations.NullMarked;
