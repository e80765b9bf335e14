/**
 * Parses AutoIt v3 source. Start at {@link dev.tappet.lang.syntax.Parser}. Nothing here knows of files, plugins or runs,
 * and no text makes it throw: what is wrong is returned as a {@link dev.tappet.lang.syntax.Fault}.
 */
@Version("1.0.0")
@NullMarked
package dev.tappet.lang.syntax;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
