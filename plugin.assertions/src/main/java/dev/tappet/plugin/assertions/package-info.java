/** The assertions of tests that are written in AutoIt. */
@NullMarked
package dev.tappet.plugin.assertions;

import org.jspecify.annotations.NullMarked;
