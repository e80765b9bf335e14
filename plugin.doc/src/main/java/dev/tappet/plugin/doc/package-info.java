/** {@code tappet doc}: finds what to document, and hands it from the readers to the site. */
@NullMarked
package dev.tappet.plugin.doc;

import org.jspecify.annotations.NullMarked;
