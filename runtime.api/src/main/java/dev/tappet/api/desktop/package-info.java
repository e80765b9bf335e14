/** The desktop, as services that a platform bundle may provide in any combination. All share one coordinate space:
 * the physical pixels of the whole desktop, whose origin may be negative. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.desktop;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
