/** Excel's object model. */
@NullMarked
package dev.tappet.plugin.excel.model;

import org.jspecify.annotations.NullMarked;
