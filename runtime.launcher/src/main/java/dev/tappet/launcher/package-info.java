/** The process: its main method, its signals and its framework. */
@NullMarked
package dev.tappet.launcher;

import org.jspecify.annotations.NullMarked;
