/** What every source of documentation is read into. */
@NullMarked
package dev.tappet.plugin.doc.model;

import org.jspecify.annotations.NullMarked;
