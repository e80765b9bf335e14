/** Memory and code outside the JVM. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.memory;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
