/** {@code tappet job} and {@code tappet worker}: their arguments, and what they print. */
@NullMarked
package dev.tappet.plugin.jobs;

import org.jspecify.annotations.NullMarked;
