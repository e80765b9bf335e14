/** Method calls on D-Bus, through libdbus, which every desktop with a bus has. */
@NullMarked
package dev.tappet.platform.x11.dbus;

import org.jspecify.annotations.NullMarked;
