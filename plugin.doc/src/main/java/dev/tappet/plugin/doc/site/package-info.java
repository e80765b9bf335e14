/** Writes topics as static HTML. */
@NullMarked
package dev.tappet.plugin.doc.site;

import org.jspecify.annotations.NullMarked;
