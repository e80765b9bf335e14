/** Reads command lines, for the commands here and for those of the editor tools. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.cli.options;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
