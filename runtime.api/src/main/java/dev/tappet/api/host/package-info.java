/** What plugins ask of the system that they run on, so that they need not know which it is. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
