/** What the back ends for X11 and Wayland share. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.platform.freedesktop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
