/** What the launcher shares with the runtime bundles. It is not for plugins. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.launcher.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
