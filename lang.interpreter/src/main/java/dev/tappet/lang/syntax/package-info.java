/** Text to tokens to trees. Nothing here knows of files, plugins or runs. */
@NullMarked
package dev.tappet.lang.syntax;

import org.jspecify.annotations.NullMarked;
