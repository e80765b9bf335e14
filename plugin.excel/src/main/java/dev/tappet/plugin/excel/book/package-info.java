/** A workbook: its cells in grids, and all else in POI. */
@NullMarked
package dev.tappet.plugin.excel.book;

import org.jspecify.annotations.NullMarked;
