/** {@code tappet lsp}, the language server, and {@code tappet scite}. */
@NullMarked
package dev.tappet.plugin.editor;

import org.jspecify.annotations.NullMarked;
