/** Debug.au3. */
@NullMarked
package dev.tappet.plugin.stdlib.debug;

import org.jspecify.annotations.NullMarked;
