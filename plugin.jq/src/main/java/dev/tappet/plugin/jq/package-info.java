/** The functions of jq.au3. */
@NullMarked
package dev.tappet.plugin.jq;

import org.jspecify.annotations.NullMarked;
