/** The contract between the container and a script engine. Plugins do not need it. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
