/**
 * A toolkit for dialects that stay close to AutoIt. {@link dev.tappet.dialect.TreeReader} gives statements as trees of
 * tokens, the dialect rewrites those into {@link dev.tappet.dialect.Routine}s, and {@link dev.tappet.dialect.Lifter}
 * gives them as plain AutoIt.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.dialect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
