/** Runs tests that are written in AutoIt. */
@NullMarked
package dev.tappet.cli.testing;

import org.jspecify.annotations.NullMarked;
