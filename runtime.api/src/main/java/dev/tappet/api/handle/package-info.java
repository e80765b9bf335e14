/** Handles, by which a script passes what one plugin made to another. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.handle;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
