/** Dispatches the command line and runs scripts. It is exported to the runtime bundles, not to plugins. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.core.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
