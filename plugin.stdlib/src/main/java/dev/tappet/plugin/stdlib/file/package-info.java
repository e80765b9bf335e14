/** File.au3. */
@NullMarked
package dev.tappet.plugin.stdlib.file;

import org.jspecify.annotations.NullMarked;
