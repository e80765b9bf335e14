/** Sound and MIDI by the functions of Windows, on other systems. */
@NullMarked
package dev.tappet.plugin.winmm;

import org.jspecify.annotations.NullMarked;
