/** Values as text and text as values, the way an Excel that is set to US English has them. */
@NullMarked
package dev.tappet.plugin.excel.text;

import org.jspecify.annotations.NullMarked;
