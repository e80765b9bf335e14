/** Array.au3. */
@NullMarked
package dev.tappet.plugin.stdlib.array;

import org.jspecify.annotations.NullMarked;
