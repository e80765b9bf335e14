/** The functions of Excel.au3. They know the object model by its members' names alone, so any engine will do. */
@NullMarked
package dev.tappet.plugin.excel.udf;

import org.jspecify.annotations.NullMarked;
