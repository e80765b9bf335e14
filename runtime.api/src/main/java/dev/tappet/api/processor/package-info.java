/** Turns a library's annotations into its index and its manifest capability, at build time. */
@NullMarked
package dev.tappet.api.processor;

import org.jspecify.annotations.NullMarked;
