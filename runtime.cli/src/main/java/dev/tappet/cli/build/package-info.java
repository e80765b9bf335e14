/** Packs a script into a program for people who do not have Tappet. */
@NullMarked
package dev.tappet.cli.build;

import org.jspecify.annotations.NullMarked;
