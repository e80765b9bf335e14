/** Lays AutoIt source out. Start at {@link dev.tappet.lang.format.Formatter}. */
@Version("1.0.0")
@NullMarked
package dev.tappet.lang.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
