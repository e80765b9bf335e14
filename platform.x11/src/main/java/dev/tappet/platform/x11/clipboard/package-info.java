/** The clipboard, which X keeps nowhere: whoever copied a text must stay to hand it out. */
@NullMarked
package dev.tappet.platform.x11.clipboard;

import org.jspecify.annotations.NullMarked;
