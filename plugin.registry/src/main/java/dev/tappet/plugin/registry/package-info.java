/** The Windows registry. */
@NullMarked
package dev.tappet.plugin.registry;

import org.jspecify.annotations.NullMarked;
