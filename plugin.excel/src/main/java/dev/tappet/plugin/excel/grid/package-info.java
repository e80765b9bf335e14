/** Cells in memory, and references to them. They take a tenth of the room that POI's would. */
@NullMarked
package dev.tappet.plugin.excel.grid;

import org.jspecify.annotations.NullMarked;
