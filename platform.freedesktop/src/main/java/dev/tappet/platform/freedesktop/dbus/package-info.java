/** A D-Bus client on libdbus, which can receive file descriptors. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.platform.freedesktop.dbus;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
