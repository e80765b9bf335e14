/** For a plugin's unit tests. It runs in them, and never in the container. */
@NullMarked
package dev.tappet.api.testing;

import org.jspecify.annotations.NullMarked;
