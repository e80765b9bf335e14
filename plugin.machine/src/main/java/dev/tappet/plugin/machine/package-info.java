/** Drives, disks and power. */
@NullMarked
package dev.tappet.plugin.machine;

import org.jspecify.annotations.NullMarked;
