/** Monitors and capture, through RandR and MIT-SHM. */
@NullMarked
package dev.tappet.platform.x11.screen;

import org.jspecify.annotations.NullMarked;
