/** What every system but Windows does alike. It loads no native code, so it starts quickly. */
@NullMarked
package dev.tappet.platform.posix;

import org.jspecify.annotations.NullMarked;
