/** Files and streams as scripts expect them, on any system. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
