/** The container console. */
@NullMarked
package dev.tappet.console;

import org.jspecify.annotations.NullMarked;
