/** Which plugins there are, and their life in the framework. It is exported to the runtime bundles, not to plugins. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.core.plugins;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
