/** The operating system apart from its desktop, as services that a platform bundle provides in any combination. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.system;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
