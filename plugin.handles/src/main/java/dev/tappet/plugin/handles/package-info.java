/** Each run's table of handles. */
@NullMarked
package dev.tappet.plugin.handles;

import org.jspecify.annotations.NullMarked;
