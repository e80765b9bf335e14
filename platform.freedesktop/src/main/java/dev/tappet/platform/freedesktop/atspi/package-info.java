/** The controls of other programs, through the AT-SPI accessibility protocol. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.platform.freedesktop.atspi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
