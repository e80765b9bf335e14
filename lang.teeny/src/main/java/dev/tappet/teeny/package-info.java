/** Translates TeenyScript: anonymous and nested functions, lists, classes and namespaces. */
@NullMarked
package dev.tappet.teeny;

import org.jspecify.annotations.NullMarked;
