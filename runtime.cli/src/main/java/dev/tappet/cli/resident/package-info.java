/** The server side of the resident container. */
@NullMarked
package dev.tappet.cli.resident;

import org.jspecify.annotations.NullMarked;
