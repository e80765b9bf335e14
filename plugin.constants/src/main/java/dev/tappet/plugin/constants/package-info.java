/** AutoIt's standard includes and their constants. */
@NullMarked
package dev.tappet.plugin.constants;

import org.jspecify.annotations.NullMarked;
