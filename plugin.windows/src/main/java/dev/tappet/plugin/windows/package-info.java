/** Windows and controls, as AutoIt's functions find and operate them. */
@NullMarked
package dev.tappet.plugin.windows;

import org.jspecify.annotations.NullMarked;
