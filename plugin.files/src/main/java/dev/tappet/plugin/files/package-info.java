/** Files, folders and INI files. */
@NullMarked
package dev.tappet.plugin.files;

import org.jspecify.annotations.NullMarked;
