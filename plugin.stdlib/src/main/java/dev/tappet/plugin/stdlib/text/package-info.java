/** String.au3, and the other functions that work on text alone. */
@NullMarked
package dev.tappet.plugin.stdlib.text;

import org.jspecify.annotations.NullMarked;
