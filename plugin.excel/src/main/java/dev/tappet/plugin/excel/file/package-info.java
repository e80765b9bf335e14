/** Reading and writing workbooks. */
@NullMarked
package dev.tappet.plugin.excel.file;

import org.jspecify.annotations.NullMarked;
