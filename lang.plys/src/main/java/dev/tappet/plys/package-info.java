/** AutoIt Plys: modules, blocks by indentation, bare variables, synonyms, lambdas and comprehensions. */
@NullMarked
package dev.tappet.plys;

import org.jspecify.annotations.NullMarked;
