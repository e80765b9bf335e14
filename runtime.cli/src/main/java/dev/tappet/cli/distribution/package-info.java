/** Finds and fetches plugins: files, URLs, Maven and OSGi repository indexes. */
@NullMarked
package dev.tappet.cli.distribution;

import org.jspecify.annotations.NullMarked;
