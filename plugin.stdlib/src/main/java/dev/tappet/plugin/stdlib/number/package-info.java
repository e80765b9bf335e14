/** Math.au3 and Color.au3. */
@NullMarked
package dev.tappet.plugin.stdlib.number;

import org.jspecify.annotations.NullMarked;
