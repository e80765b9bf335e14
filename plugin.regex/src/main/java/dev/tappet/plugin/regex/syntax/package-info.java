/** Reads a PCRE pattern into a tree. */
@NullMarked
package dev.tappet.plugin.regex.syntax;

import org.jspecify.annotations.NullMarked;
