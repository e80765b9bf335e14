/** Parses and evaluates formulas. A result is Excel's, or the formula is refused with the reason. */
@NullMarked
package dev.tappet.plugin.excel.formula;

import org.jspecify.annotations.NullMarked;
