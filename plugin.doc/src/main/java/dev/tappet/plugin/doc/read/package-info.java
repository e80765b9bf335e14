/** Reads function headers, the help file's text format and plugins' indexes. */
@NullMarked
package dev.tappet.plugin.doc.read;

import org.jspecify.annotations.NullMarked;
