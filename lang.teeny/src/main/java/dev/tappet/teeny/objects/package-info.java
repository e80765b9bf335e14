/** TeenyScript's lists and instances while a script runs, and the functions through which translations make them. */
@NullMarked
package dev.tappet.teeny.objects;

import org.jspecify.annotations.NullMarked;
