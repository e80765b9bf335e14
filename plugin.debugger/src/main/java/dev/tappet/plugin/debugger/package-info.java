/** {@code tappet debug}: the Debug Adapter Protocol, over a traced run. */
@NullMarked
package dev.tappet.plugin.debugger;

import org.jspecify.annotations.NullMarked;
