/** Conversions between types, binary data and type tests. */
@NullMarked
package dev.tappet.plugin.conversion;

import org.jspecify.annotations.NullMarked;
