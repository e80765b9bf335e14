/** Date.au3. */
@NullMarked
package dev.tappet.plugin.stdlib.date;

import org.jspecify.annotations.NullMarked;
