/** JScript and HTML documents, where there is no Windows to provide them. */
@NullMarked
package dev.tappet.plugin.jscript;

import org.jspecify.annotations.NullMarked;
