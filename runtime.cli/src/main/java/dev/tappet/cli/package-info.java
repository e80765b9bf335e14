/** The subcommands. Each is a component, with a nested class that holds the arguments of one use. */
@NullMarked
package dev.tappet.cli;

import org.jspecify.annotations.NullMarked;
