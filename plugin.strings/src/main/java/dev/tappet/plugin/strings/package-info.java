/** The String functions, apart from regular expressions. */
@NullMarked
package dev.tappet.plugin.strings;

import org.jspecify.annotations.NullMarked;
