/** How a plugin adds a subcommand to {@code tappet}. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
