/** What the standard includes have in common. */
@NullMarked
package dev.tappet.plugin.stdlib.support;

import org.jspecify.annotations.NullMarked;
